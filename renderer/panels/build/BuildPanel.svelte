<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks'
  import { plural } from '../../../src/board/wording.ts'
  import { type Bench, otherSide, withBench } from '../../../src/design/bench.ts'
  import { wireId } from '../../../src/design/edits/wires.ts'
  import { lengthText, trimmed } from '../../../src/design/figures.ts'
  import { coloringOf } from '../../../src/formats/coloring.ts'
  import { showsLevels, totalToCut } from '../../../src/formats/cutting.ts'
  import { scheduleOf } from '../../../src/formats/schedule.ts'
  import type { App } from '../../state/app.svelte.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { NOTHING } from '../../state/selection.ts'
  import Button from '../../ui/Button.svelte'
  import Checkbox from '../../ui/Checkbox.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import Mirror from '../../ui/icons/Mirror.svelte'
  import Tabs from '../../ui/Tabs.svelte'
  import Cutting from './Cutting.svelte'
  import { type Step, stepsOf, stockColor } from './steps.ts'
  import Swatch from './Swatch.svelte'
  import Totals from './Totals.svelte'
  import WireList from './WireList.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { workspace, doc } = $derived(canvas)
  const { design, selection } = $derived(doc)
  const { units, bench } = $derived(design)
  const schedule = $derived(scheduleOf(design, workspace.layout ?? { length: 0, wires: [] }))
  const coloring = $derived(coloringOf(design, schedule, canvas.colorBy))
  const steps = $derived(stepsOf(design, schedule))
  const fitted = $derived(new Set(canvas.fitted.map(wireId)))
  const remaining = $derived(steps.filter(({ id }) => !fitted.has(id)))
  const toGo = $derived(trimmed(lengthText(totalToCut(remaining, units), units)))

  const selectedId = $derived(selection.wire && wireId(selection.wire))
  const isSelected = ({ id, wire }: Step): boolean =>
    selectedId ? selectedId === id : wire.some((pin) => selection.pins.has(pin))
  const current = $derived(remaining.find(isSelected) ?? steps.find(isSelected))

  /** A bare "Back" would read as the way to the previous wire. */
  const MIRROR_LABELS = { underside: 'Underside', back: 'Rear view' }
  let hideFitted = $state(false)
  let tab = $state('wires')
  const tabs = $derived([
    { value: 'wires', label: 'Wires' },
    ...(schedule.fed || schedule.cables.length > 0 ? [{ value: 'totals', label: 'Totals' }] : []),
    { value: 'cutting', label: 'Cutting' },
  ])

  function select({ wire }: Step): void {
    doc.selection = { ...NOTHING, wire }
    canvas.revealPins(wire)
  }

  /** Ticks off the selected wire, and moves on to the next that is still to fit. */
  function advance(): void {
    const now = remaining.find(isSelected)
    const onwards = remaining.filter((step) => step !== now)
    const next = onwards.find(({ number }) => number > (now?.number ?? 0)) ?? onwards.at(0)
    if (now) canvas.toggleFitted(now.wire)
    if (next) select(next)
    else doc.selection = NOTHING
  }

  function clearTicks(): void {
    const before = canvas.fitted
    workspace.setFitted([])
    const action = { label: 'Undo', run: () => workspace.setFitted(before) }
    app.toasts.show({ tone: 'info', text: 'Cleared all the ticks.', action, aboutEdit: true })
  }

  function setBench(label: string, changes: Bench): void {
    const { stock = [] } = bench ?? {}
    workspace.edit(label, (design) => withBench(design, changes))
    if (changes.stock?.length !== 0) return
    // Undo is off at the bench, and the list may have been typed by hand.
    const action = { label: 'Undo', run: () => setBench(label, { stock }) }
    app.toasts.show({ tone: 'info', text: 'Cleared the pre-cut lengths.', action, aboutEdit: true })
  }
</script>

{#if steps.length === 0}
  <EmptyState icon={ListChecks} title="No wires to fit yet">
    <p>Once the design has a valid layout, its wires are listed here in the order to fit them.</p>
    <Button onclick={() => canvas.finish()}>Back to the design</Button>
  </EmptyState>
{:else}
  <div class="section">
    <div class="row">
      <h2 class="grow" data-testid="fitted-count">
        {fitted.size.toLocaleString('en')} of {plural(steps.length, 'wire')} fitted
      </h2>
      <span class="muted small number">
        {remaining.length === 0 ? 'All done' : `${toGo} to go`}
      </span>
    </div>
    <progress aria-label="Wires fitted" max={steps.length} value={fitted.size}></progress>
    <div class="buttons">
      <Button variant="primary" disabled={remaining.length === 0} onclick={advance}>
        {remaining.some(isSelected) ? 'Fitted, next wire' : 'Show the next wire'}
      </Button>
      {#if bench?.trade !== 'site'}
        <Button
          icon={Mirror}
          aria-pressed={canvas.mirrored}
          onclick={() => app.actions['view.mirror'].run?.()}
        >
          {MIRROR_LABELS[otherSide(bench)]}
        </Button>
      {/if}
    </div>
    <div class="current" role="status" aria-label="Current wire">
      {#if current}
        {@const { from, to, net, size, stock, facts } = current}
        <div class="row">
          <strong class="grow">{from} to {to}</strong>
          <strong class="number">
            {#if stock}<Swatch edged color={stockColor(stock)} />{/if}{size}
            {units}
          </strong>
        </div>
        <p class="muted small">{[net, ...facts].filter(Boolean).join(' · ')}</p>
      {:else}
        <p class="muted">Pick a wire to see its pins and the length to cut.</p>
      {/if}
    </div>
    {#if showsLevels(bench) && schedule.levels > 1}
      <Checkbox
        label="Wire-wrap level by level ({schedule.levels} levels)"
        bind:checked={
          () => !!bench?.byLevel, (byLevel) => setBench('Change the order of wiring', { byLevel })
        }
      />
    {/if}
  </div>
  <Tabs label="At the bench" {tabs} bind:value={tab}>
    {#if tab === 'totals'}
      <Totals {design} {schedule} {coloring} />
    {:else if tab === 'cutting'}
      <Cutting {design} {steps} onchange={setBench} />
    {:else}
      <WireList
        steps={hideFitted ? remaining : steps}
        colors={coloring.wires}
        {units}
        {fitted}
        {isSelected}
        onselect={select}
        ontick={({ wire }) => canvas.toggleFitted(wire)}
      />
      <div class="foot row">
        <div class="grow"><Checkbox label="Hide fitted wires" bind:checked={hideFitted} /></div>
        <Button variant="quiet" disabled={fitted.size === 0} onclick={clearTicks}>Clear the ticks</Button>
      </div>
    {/if}
  </Tabs>
{/if}

<style>
  progress {
    width: 100%;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: var(--surface-hover);
  }
  progress::-webkit-progress-value {
    background: var(--good);
  }
  .buttons {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: 1fr;
    gap: 6px;
  }
  /* As tall with a wire as without, so that the list does not move under the pointer. */
  .current {
    display: grid;
    align-content: center;
    min-height: 54px;
    padding: 6px 10px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
  }
  strong {
    font-size: 15px;
  }
  .foot {
    flex: none;
    padding: 6px 6px 6px 12px;
    border-top: 1px solid var(--border);
  }
</style>
