<script lang="ts">
  import { untrack } from 'svelte'
  import { LIMITS } from '../../../src/board/limits.ts'
  import { plural } from '../../../src/board/wording.ts'
  import { costUnit, formatCost } from '../../../src/design/claims.ts'
  import { addPins } from '../../../src/design/edits/pins.ts'
  import { costOf } from '../../../src/routes/layouts.ts'
  import { removeSplices, splicesOf } from '../../../src/splices/removeSplices.ts'
  import { STAGES, summaryOf } from '../../../src/splices/summary.ts'
  import type { SpliceOptions } from '../../../src/splices/types.ts'
  import NetsField from '../../panels/constraints/NetsField.svelte'
  import type { Workspace } from '../../state/workspace.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Checkbox from '../../ui/Checkbox.svelte'
  import Dialog from '../../ui/Dialog.svelte'
  import Notice from '../../ui/Notice.svelte'
  import NumberField from '../../ui/NumberField.svelte'
  import SplicePicture from './SplicePicture.svelte'
  import { Splicing } from './splicing.svelte.ts'

  const { workspace, onclose }: { workspace: Workspace; onclose(): void } = $props()
  let minSaving = $state(0)
  let nets = $state.raw<string[]>()
  let afresh = $state(true)

  const design = $derived(workspace.doc.design)
  const present = $derived(splicesOf(design, nets).length)
  const start = $derived(afresh ? removeSplices(design, nets) : { design, notes: [] })
  // A search that is running may find more meanwhile, which is no reason to begin again.
  const found = $derived(start.design === design ? untrack(bestSoFar) : {})
  const splicing = $derived(
    new Splicing(workspace.services.client, start.design, { minSaving, nets, ...found }),
  )
  $effect(() => splicing.run())

  const { proposal, progress, problem } = $derived(splicing)
  const [outcome, ...grounds] = $derived(proposal ? summaryOf(proposal) : [])
  const replaces = $derived(afresh && present > 0)
  const current = $derived(replaces ? workspace.layout : undefined)
  const isWorse = $derived(
    current && proposal?.layout && costOf(proposal.layout) > costOf(current) * (1 + 1e-6),
  )

  function bestSoFar(): SpliceOptions {
    const { layouts, state } = workspace.searcher
    return { known: layouts.at(0), proven: (state?.proven ?? 0) > 0 }
  }

  function onsubmit(): void {
    if (!proposal?.layout) return
    const edited = { design: addPins(start.design, proposal.splices), notes: start.notes }
    workspace.editWired(
      replaces ? 'Place splices afresh' : 'Add splices',
      () => edited,
      proposal.layout.wires,
    )
    onclose()
  }
</script>

<Dialog title="Add splices" width={560} {onclose} {onsubmit}>
  <div class="row fields">
    <NumberField
      label="Each must save at least"
      unit={costUnit(design)}
      min={0}
      max={LIMITS.amount}
      value={minSaving}
      onchange={(value) => (minSaving = value)}
    />
    {#if workspace.wiredNets.length > 1}
      <div class="nets">
        <NetsField
          label="Nets"
          nets={workspace.wiredNets}
          otherwise="All nets"
          value={nets}
          onchange={(value) => (nets = value)}
        />
      </div>
    {/if}
  </div>
  {#if present > 0}
    <Checkbox label="Replace the {plural(present, 'splice')} there now" bind:checked={afresh} />
  {/if}
  <SplicePicture design={start.design} {proposal} />
  <div class="outcome stack">
    {#if problem}
      <Notice tone="bad">{problem}</Notice>
    {:else if proposal}
      <Notice tone={isWorse ? 'warn' : proposal.layout ? 'good' : 'info'}>
        <strong>{outcome}</strong>
        {#each grounds as sentence (sentence)}<p>{sentence}</p>{/each}
        {#if current && proposal.layout}
          <p>As they stand now: {formatCost(costOf(current), design)}{isWorse ? ', which is less' : ''}.</p>
        {/if}
      </Notice>
    {:else}
      <p class="muted" role="status">{STAGES[progress.stage]}…</p>
      <progress aria-label={STAGES[progress.stage]} value={progress.share}></progress>
    {/if}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={!proposal?.layout}>
      {replaces ? 'Replace splices' : 'Add splices'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .fields {
    align-items: flex-start;
  }
  .nets {
    flex: 1;
    min-width: 0;
  }
  /* Room for the answer, so that the dialog does not jump when it comes. */
  .outcome {
    flex: none;
    min-height: 76px;
  }
  progress {
    width: 100%;
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    appearance: none;
    background: var(--border);
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
  progress::-moz-progress-bar {
    background: var(--accent);
  }
</style>
