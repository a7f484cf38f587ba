<script lang="ts">
  import CircleDot from '@lucide/svelte/icons/circle-dot'
  import Plus from '@lucide/svelte/icons/plus'
  import { LIMITS } from '../../../src/board/limits.ts'
  import { isUnconnected } from '../../../src/design/edits/nets.ts'
  import { positionOf } from '../../../src/design/edits/pins.ts'
  import type { Pin } from '../../../src/design/types.ts'
  import CommandButton from '../../shell/CommandButton.svelte'
  import type { App } from '../../state/app.svelte.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { selectionOf, togglePin } from '../../state/selection.ts'
  import Button from '../../ui/Button.svelte'
  import { shownY } from '../../ui/coordinates.ts'
  import CoordinateField from '../../ui/CoordinateField.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import NumberField from '../../ui/NumberField.svelte'
  import TextField from '../../ui/TextField.svelte'
  import VirtualList from '../../ui/VirtualList.svelte'
  import { listedPins, pinColumns } from './pinColumns.ts'
  import { typeCoordinate, typeLoad, typeName, typeNet } from './pinEdits.ts'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { doc, workspace } = $derived(canvas)
  const { design, selection } = $derived(doc)
  let filter = $state('')
  const pins = $derived(
    listedPins(design).filter(({ id, net = '' }) =>
      `${id}\n${net}`.toLowerCase().includes(filter.trim().toLowerCase()),
    ),
  )
  const { hasNet, hasLoad, widths } = $derived(pinColumns(design))
  const soleSelected = $derived(
    selection.pins.size === 1 ? pins.findIndex(({ id }) => selection.pins.has(id)) : -1,
  )

  function select(pin: Pin): void {
    doc.selection = selectionOf([pin.id])
    canvas.reveal(positionOf(pin))
  }
</script>

<div class="section">
  <div class="row">
    <input
      class="grow"
      type="search"
      aria-label="Find pins"
      placeholder="Find by name or net"
      bind:value={filter}
    />
    <CommandButton {app} id="place.typed" icon={Plus} />
  </div>
  {#if design.bench?.trade === 'led'}
    {@const { run } = app.actions['edit.renumber']}
    <Button disabled={!run} onclick={run}>Renumber in wiring order</Button>
  {/if}
</div>
{#if pins.length === 0}
  <EmptyState icon={CircleDot} title={design.pins.length === 0 ? 'No pins yet' : 'No pin matches'}>
    {design.pins.length === 0
      ? 'Click on the canvas, or type coordinates with the + above.'
      : 'Try a shorter name.'}
  </EmptyState>
{:else}
  <div class="scroller">
    <div class="table" style:--widths={widths}>
      <div class="head columns muted small" aria-hidden="true">
        <span></span><span>Name</span><span class="number">X</span><span class="number">Y</span>
        {#if hasNet}<span>Net</span>{/if}
        {#if hasLoad}<span class="number">Load</span>{/if}
      </div>
      <VirtualList label="Pins" items={pins} rowHeight={26} gutter reveal={soleSelected}>
        {#snippet row(pin)}
          {@const { id, net = '' } = pin}
          {@const ids = new Set([id])}
          {@const cell = { hideLabel: true, inline: true, onfocus: () => select(pin) }}
          <div class="item columns small" class:selected={selection.pins.has(id)}>
            <input
              type="checkbox"
              aria-label="Select {id}"
              checked={selection.pins.has(id)}
              onchange={() => (doc.selection = togglePin(selection, id))}
            />
            <TextField
              label="Name of {id}"
              {...cell}
              value={id}
              oncommit={(text) => typeName(workspace, pin, text)}
            />
            {#each ['x', 'y'] as const as axis (axis)}
              {@const value = axis === 'x' ? pin.x : shownY(design, pin.y)}
              <span class="number">
                <CoordinateField
                  label="{axis.toUpperCase()} of {id}"
                  {...cell}
                  unit={design.units}
                  {value}
                  onchange={(to) => typeCoordinate(workspace, ids, axis, value, to)}
                />
              </span>
            {/each}
            {#if hasNet}<TextField
                label="Net of {id}"
                {...cell}
                placeholder={net ? '–' : 'unnamed'}
                value={isUnconnected(net, workspace.nets.get(net) ?? []) ? '' : net}
                oncommit={(text) => typeNet(workspace, ids, text)}
              />{/if}
            {#if pin.source}
              <span class="source number">source</span>
            {:else if hasLoad}
              <span class="number">
                <NumberField
                  label="Load of {id}"
                  {...cell}
                  min={0}
                  max={LIMITS.amount}
                  value={pin.load ?? 1}
                  onchange={(load) => typeLoad(workspace, ids, load)}
                  onclear={() => typeLoad(workspace, ids)}
                />
              </span>
            {/if}
          </div>
        {/snippet}
      </VirtualList>
    </div>
  </div>
{/if}

<style>
  .scroller {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: auto hidden;
  }
  .table {
    display: flex;
    flex: 1 0 min-content;
    flex-direction: column;
    width: min-content;
  }
  .source {
    color: var(--accent-text);
  }
  .columns {
    --control-height: 24px;
    display: grid;
    grid-template-columns: var(--widths);
    align-items: center;
    padding: 0 2px 0 10px;
  }
  .columns :global(.field input) {
    padding: 0 4px;
  }
  .head {
    padding-right: 12px;
    padding-bottom: 4px;
    border-bottom: 1px solid var(--border);
  }
  .head span {
    padding: 0 5px;
  }
  [type='checkbox'] {
    width: 13px;
    height: 13px;
  }
</style>
