<!-- How wires are laid. Jumpers and cables are offered only where they can make a difference. -->
<script lang="ts">
  import { plural } from '../../../src/board/wording.ts'
  import { isEnabled, type KindName } from '../../../src/constraints/kinds.ts'
  import { setJumperCost, setRouting, usualJumperCost } from '../../../src/design/edits/laying.ts'
  import type { Routing } from '../../../src/design/types.ts'
  import type { App } from '../../state/app.svelte.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import NumberField from '../../ui/NumberField.svelte'
  import Segmented from '../../ui/Segmented.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { design } = $derived(canvas.doc)
  const { routing = 'straight', jumperCost, cables = [], bench } = $derived(design)
  const ROUTINGS: { value: Routing; label: string }[] = [
    { value: 'straight', label: 'Straight' },
    { value: 'bent', label: 'Bent' },
    { value: 'rightAngle', label: 'Right angle' },
  ]
  const SPARING_JUMPERS: KindName[] = ['minSpacing', 'noCrossings', 'pinClearance']
  const offersJumpers = $derived(
    jumperCost !== undefined ||
      (bench?.trade !== 'site' &&
        design.constraints.some((rule) => SPARING_JUMPERS.includes(rule.kind) && isEnabled(rule))),
  )
  const offersCables = $derived(cables.length > 0 || (bench?.trade !== 'led' && canvas.workspace.hasSources))
  /** A refused choice is drawn afresh, or its button would stay pressed. */
  let refusals = $state(0)

  function route(chosen: Routing): void {
    canvas.edit('Change the routing', (design) => setRouting(design, chosen))
    if (routing !== chosen) refusals++
  }

  function allowJumpers(on: boolean): void {
    canvas.edit(on ? 'Allow jumpers' : 'Allow no jumpers', (design) =>
      setJumperCost(design, on ? usualJumperCost(design) : undefined),
    )
  }
</script>

<section class="section" aria-label="Wires">
  <div class="list-field">
    <span class="muted small" aria-hidden="true">How wires run</span>
    {#key refusals}
      <Segmented label="How wires run" options={ROUTINGS} bind:value={() => routing, route} />
    {/key}
  </div>
  {#if offersJumpers}
    <label class="row" title="A jumper is lifted over the rest, so it may cross wires and pass pins.">
      <span class="grow">Allow jumpers</span>
      <input
        type="checkbox"
        role="switch"
        checked={jumperCost !== undefined}
        onchange={(event) => allowJumpers(event.currentTarget.checked)}
      />
    </label>
  {/if}
  {#if jumperCost !== undefined}
    <div class="cost">
      <NumberField
        label={cables.length > 0 ? 'Each costs an extra' : 'Each counts as an extra'}
        unit={cables.length > 0 ? undefined : design.units}
        value={jumperCost}
        onchange={(cost) =>
          canvas.workspace.tryEdit('Change the cost of a jumper', (design) => setJumperCost(design, cost))}
      />
    </div>
  {/if}
  {#if offersCables}
    <div class="row">
      <span class="grow truncate">
        {cables.length > 0 ? plural(cables.length, 'cable size') : 'One size of wire'}
      </span>
      <Button onclick={app.actions['edit.cables'].run}>Cables…</Button>
    </div>
  {/if}
</section>

<style>
  section {
    gap: 8px;
  }
  .cost :global(.field) {
    display: grid;
    grid-template-columns: 1fr 96px;
    align-items: center;
  }
  .cost :global(p) {
    grid-column: 1 / -1;
  }
  section :global([role='radiogroup'] label) {
    flex: auto;
  }
</style>
