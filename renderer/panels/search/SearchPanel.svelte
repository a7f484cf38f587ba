<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause'
  import Play from '@lucide/svelte/icons/play'
  import Plus from '@lucide/svelte/icons/plus'
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw'
  import StepForward from '@lucide/svelte/icons/step-forward'
  import Waypoints from '@lucide/svelte/icons/waypoints'
  import type { SearchState } from '../../../src/api.ts'
  import { isEnabled } from '../../../src/constraints/kinds.ts'
  import { termsOf } from '../../../src/design/claims.ts'
  import { replaceConstraint } from '../../../src/design/edits/constraints.ts'
  import { costText, roundedCost } from '../../../src/design/figures.ts'
  import type { Constraint } from '../../../src/design/types.ts'
  import type { DesignRemedy } from '../../../src/diagnosis/types.ts'
  import type { App } from '../../state/app.svelte.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Disclosure from '../../ui/Disclosure.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import { secondsText } from '../../ui/figures.ts'
  import IconButton from '../../ui/IconButton.svelte'
  import Notice from '../../ui/Notice.svelte'
  import Segmented from '../../ui/Segmented.svelte'
  import CostsPanel from '../diagnosis/CostsPanel.svelte'
  import ExplanationPanel from '../diagnosis/ExplanationPanel.svelte'
  import StalledPanel from '../diagnosis/StalledPanel.svelte'
  import ChoiceNotice from '../layouts/ChoiceNotice.svelte'
  import GapPlot from './GapPlot.svelte'
  import { plotOf } from './plot.ts'
  import TreeReport from './TreeReport.svelte'
  import VerdictCard from './VerdictCard.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { client, actions } = $derived(app)
  const { workspace } = $derived(canvas)
  const { searcher, shown } = $derived(workspace)
  const { design, fingerprint } = $derived(canvas.doc)
  const { state, running, finished } = $derived(searcher)
  const toggle = $derived(actions['search.toggle'].run)
  const findMore = $derived(actions['search.more'].run)
  const step = $derived(actions['search.step'].run)
  const isInfeasible = $derived(state?.status === 'infeasible')
  const STALLED_SECONDS = 1.5
  const isStalled = $derived(
    state?.status === 'unknown' && state.method === 'guided' && state.seconds > STALLED_SECONDS,
  )
  const plot = $derived(state && plotOf(state.history))
  const METHODS = [
    { value: 'guided', label: 'Guided' },
    { value: 'plain', label: 'Plain' },
  ] as const
  const METHOD_HELP = {
    guided: 'Fast: it skips every wiring that it can prove is of no use.',
    plain: 'Lists every wiring in order and tests each. Good to step through; slow past 20 pins.',
  }

  /** Once it is reached, the bound reads as the best cost does. */
  function boundText({ lowerBound, proven }: SearchState): string {
    return costText(proven > 0 ? lowerBound : roundedCost(lowerBound, design, 'down'), design)
  }

  function applyRemedy(index: number, replacement: Constraint): void {
    canvas.edit('Change a constraint', (design) => replaceConstraint(design, index, replacement))
  }

  function applyDesignRemedy({ title, change }: DesignRemedy): void {
    canvas.edit(title, (design) => ({ ...design, ...change }))
  }
</script>

{#if workspace.wireCount === 0}
  <EmptyState icon={Waypoints} title="Nothing to wire yet">
    {design.pins.length < 2
      ? 'The shortest wiring appears here once there are pins to join.'
      : 'No pins are connected. Press W and draw from pin to pin, or paste a netlist.'}
  </EmptyState>
{:else}
  <div class="section">
    <VerdictCard {state} {running} dragging={workspace.dragging} {design} />
    {#if searcher.fault}<Notice tone="bad">{searcher.fault}</Notice>{/if}
    <ChoiceNotice {workspace} />
    {#if !isInfeasible || searcher.method === 'plain'}
      <div class="controls row">
        {#if finished && !running}
          <Button icon={Plus} disabled={!findMore} onclick={() => findMore?.()}>Find more</Button>
        {:else}
          <Button
            variant={running ? 'default' : 'primary'}
            icon={running ? Pause : Play}
            onclick={() => toggle?.()}
          >
            {running ? 'Pause' : state ? 'Resume' : 'Start'}
          </Button>
        {/if}
        <Button icon={StepForward} disabled={!step} title="Try one more wiring (.)" onclick={() => step?.()}>
          Step
        </Button>
        <IconButton icon={RotateCcw} label="Start over" disabled={!state} onclick={() => searcher.reset()} />
      </div>
    {/if}
  </div>
  {#if isInfeasible}
    <div class="section">
      <h2>Why</h2>
      {#key fingerprint}<ExplanationPanel
          {client}
          {design}
          reason={state?.reason}
          onapply={applyRemedy}
          onchange={applyDesignRemedy}
        />{/key}
    </div>
  {:else if isStalled}
    {#key fingerprint}<StalledPanel {client} {design} onchange={applyDesignRemedy} />{/key}
  {/if}
  {#if 'tree' in shown}<TreeReport {canvas} {shown} />{/if}
  {#if !isInfeasible}
    <div class="section">
      {#if plot}<GapPlot {plot} {design} />{/if}
      <dl>
        <dt title="It is proven that no valid wiring is {termsOf(design).better} than this">Lower bound</dt>
        <dd data-testid="lower-bound">{state ? boundText(state) : '–'}</dd>
        <dt>Wirings tried</dt>
        <dd data-testid="trees-examined">{state?.treesExamined.toLocaleString('en') ?? '–'}</dd>
        <dt>Search time</dt>
        <dd>{state ? secondsText(state.seconds) : '–'}</dd>
      </dl>
    </div>
  {/if}
  {#if !isInfeasible && design.constraints.some(isEnabled)}
    <div class="section">
      {#key fingerprint}
        <Disclosure title="What each constraint costs"><CostsPanel {client} {design} /></Disclosure>
      {/key}
    </div>
  {/if}
{/if}
<div class="options section">
  <label class="row">
    <span class="grow">Search after each edit</span>
    <input
      type="checkbox"
      role="switch"
      checked={app.preferences.values.live}
      onchange={actions['search.live'].run}
    />
  </label>
  <div class="row">
    <span class="grow">Method</span>
    <Segmented
      label="Method"
      options={METHODS}
      bind:value={() => searcher.method, (method) => workspace.setMethod(method)}
    />
  </div>
  <p class="muted small">{METHOD_HELP[searcher.method]}</p>
</div>

<style>
  .controls {
    display: grid;
    grid-template-columns: 1fr 1fr auto;
    gap: 6px;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px;
  }
  dt {
    color: var(--text-muted);
  }
  dd {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .options {
    gap: 8px;
    margin-top: auto;
    border-top: 1px solid var(--border);
  }
</style>
