<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks'
  import { wireId, wireLabel } from '../../../src/design/edits/wires.ts'
  import type { Wire } from '../../../src/design/types.ts'
  import { plural } from '../../../src/board/wording.ts'
  import { netColors } from '../../../src/formats/netColors.ts'
  import { wireOrder } from '../../../src/formats/wireOrder.ts'
  import type { App } from '../../state/app.svelte.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { NOTHING } from '../../state/selection.ts'
  import Button from '../../ui/Button.svelte'
  import Checkbox from '../../ui/Checkbox.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import { lengthFigure, lengthText } from '../../ui/figures.ts'
  import VirtualList from '../../ui/VirtualList.svelte'
  import Mirror from '../../ui/icons/Mirror.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { workspace, doc } = $derived(canvas)
  const { design, selection } = $derived(doc)
  const colors = $derived(netColors(design))
  const fitted = $derived(new Set(canvas.fitted.map(wireId)))
  const all = $derived(
    (workspace.layout ? wireOrder(design, workspace.layout.wires) : []).map(({ from, to, ...rest }, i) => {
      const wire: Wire = [from, to]
      return { ...rest, wire, id: wireId(wire), number: i + 1 }
    }),
  )
  const remaining = $derived(all.filter(({ id }) => !fitted.has(id)))
  let hideFitted = $state(false)
  const rows = $derived(hideFitted ? remaining : all)
  const isSelected = ({ id, wire }: (typeof all)[0]): boolean =>
    selection.wire ? wireId(selection.wire) === id : wire.some((pin) => selection.pins.has(pin))
  const current = $derived(rows.findIndex(isSelected))

  function select(wire: Wire): void {
    doc.selection = { ...NOTHING, wire }
    canvas.revealPins(wire)
  }

  /** Ticks off the selected wire, and moves on to the next that is still to fit. */
  function advance(): void {
    const now = remaining.find(isSelected)
    const onwards = remaining.filter((row) => row !== now)
    const next = onwards.find(({ number }) => number > (now?.number ?? 0)) ?? onwards.at(0)
    if (now) canvas.toggleFitted(now.wire)
    if (next) select(next.wire)
    else doc.selection = NOTHING
  }

  function clearTicks(): void {
    const before = canvas.fitted
    workspace.setFitted([])
    const action = { label: 'Undo', run: () => workspace.setFitted(before) }
    app.toasts.show({ tone: 'info', text: 'Cleared all the ticks.', action, aboutEdit: true })
  }
</script>

{#if all.length === 0}
  <EmptyState icon={ListChecks} title="No wires to fit yet">
    <p>Once the design has a valid layout, its wires are listed here in the order to fit them.</p>
    <Button onclick={() => canvas.finish()}>Back to the design</Button>
  </EmptyState>
{:else}
  <div class="section">
    <div class="row">
      <h2 class="grow" data-testid="fitted-count">
        {fitted.size.toLocaleString('en')} of {plural(all.length, 'wire')} fitted
      </h2>
      <span class="muted small number">
        {remaining.length === 0
          ? 'All done'
          : `${lengthText(
              remaining.reduce((sum, { length }) => sum + length, 0),
              design.units,
            )} to go`}
      </span>
    </div>
    <progress aria-label="Wires fitted" max={all.length} value={fitted.size}></progress>
    <div class="buttons">
      <Button variant="primary" disabled={remaining.length === 0} onclick={advance}>
        {remaining.some(isSelected) ? 'Fitted, next wire' : 'Show the next wire'}
      </Button>
      <Button icon={Mirror} aria-pressed={canvas.mirrored} onclick={() => app.actions['view.mirror'].run?.()}>
        Underside
      </Button>
    </div>
  </div>
  <div class="head columns muted small" aria-hidden="true">
    <span class="number">No.</span><span>From</span><span>To</span><span>Net</span><span class="number">
      {design.units}
    </span>
  </div>
  <VirtualList label="Wires" items={rows} rowHeight={30} gutter reveal={current}>
    {#snippet row(item)}
      {@const { wire, id, net, length, number } = item}
      <div class="item row" class:selected={isSelected(item)} class:fitted={fitted.has(id)}>
        <input
          type="checkbox"
          aria-label="Fitted: {wireLabel(wire)}"
          bind:checked={() => fitted.has(id), () => canvas.toggleFitted(wire)}
        />
        <button class="grow columns" aria-current={isSelected(item)} onclick={() => select(wire)}>
          <span class="number muted small">{number}</span>
          {#each wire as pin (pin)}<span class="pin truncate" title={pin}>{pin}</span>{/each}
          <span class="truncate muted small" title={net}>
            <i style:background={colors.get(net)}></i>{net}
          </span>
          <span class="number">{lengthFigure(length, design.units)}</span>
        </button>
      </div>
    {/snippet}
  </VirtualList>
  <div class="foot row">
    <div class="grow"><Checkbox label="Hide fitted wires" bind:checked={hideFitted} /></div>
    <Button variant="quiet" disabled={fitted.size === 0} onclick={clearTicks}>Clear the ticks</Button>
  </div>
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
    grid-template-columns: 1fr auto;
    gap: 6px;
  }
  .columns {
    display: grid;
    grid-template-columns: 28px repeat(3, minmax(0, 1fr)) 52px;
    align-items: center;
    gap: 8px;
  }
  .head {
    padding: 0 14px 4px 27px;
    border-bottom: 1px solid var(--border);
  }
  .item {
    gap: 0;
    padding: 0 4px 0 12px;
  }
  button {
    align-self: stretch;
  }
  .pin {
    font-weight: 500;
  }
  .fitted .pin {
    color: var(--text-muted);
    text-decoration: line-through;
  }
  i {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border-radius: 50%;
  }
  .foot {
    padding: 6px 6px 6px 12px;
    border-top: 1px solid var(--border);
  }
</style>
