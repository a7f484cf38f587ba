<script lang="ts">
  import Cable from '@lucide/svelte/icons/cable'
  import Eye from '@lucide/svelte/icons/eye'
  import EyeOff from '@lucide/svelte/icons/eye-off'
  import Highlighter from '@lucide/svelte/icons/highlighter'
  import { hiddenNets, renameNet, styleNet } from '../../../src/design/edits/nets.ts'
  import { plural } from '../../../src/board/wording.ts'
  import { netColors } from '../../../src/formats/netColors.ts'
  import type { App } from '../../state/app.svelte.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { selectionOf } from '../../state/selection.ts'
  import Button from '../../ui/Button.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import { netName } from '../../ui/figures.ts'
  import IconButton from '../../ui/IconButton.svelte'
  import TextField from '../../ui/TextField.svelte'
  import VirtualList from '../../ui/VirtualList.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { doc, workspace } = $derived(canvas)
  const { design, selection } = $derived(doc)
  const colors = $derived(netColors(design))
  const hidden = $derived(hiddenNets(design))
  const unconnected = $derived(workspace.nets.size - workspace.wiredNets.length)
  const assign = $derived(app.actions['edit.assignNet'].run)
  const FEW_NETS = 12
  let filter = $state('')
  const nets = $derived(
    workspace.wiredNets.filter((net) => netName(net).toLowerCase().includes(filter.trim().toLowerCase())),
  )

  function setHidden(net: string, hidden: boolean): void {
    const pins = new Set(hidden ? workspace.nets.get(net) : [])
    // What cannot be seen must not be moved or deleted by a key.
    const select = selectionOf([...selection.pins].filter((id) => !pins.has(id)))
    canvas.edit(hidden ? 'Hide a net' : 'Show a net', (design) => styleNet(design, net, { hidden }), {
      select,
    })
  }
</script>

<div class="section">
  <Button disabled={!assign} onclick={() => assign?.()}>
    {assign ? `Assign ${plural(selection.pins.size, 'pin')} to a net` : 'Select pins to assign them to a net'}
  </Button>
  {#if unconnected > 0}
    <Button onclick={app.actions['edit.netlist'].run}>Connect from a netlist…</Button>
  {/if}
  {#if workspace.wiredNets.length > FEW_NETS || filter}
    <input type="search" aria-label="Find nets" placeholder="Find a net" bind:value={filter} />
  {/if}
</div>
{#if workspace.wiredNets.length === 0}
  <EmptyState icon={Cable} title="No nets yet">A net is a set of pins that are wired together.</EmptyState>
{:else}
  <VirtualList label="Nets" items={nets} rowHeight={32}>
    {#snippet row(net)}
      {@const name = netName(net)}
      {@const ids = workspace.nets.get(net) ?? []}
      {@const isHighlighted = canvas.highlightedNet === net}
      <div class="item row" class:selected={isHighlighted}>
        <input
          type="color"
          aria-label="Colour of {name}"
          value={colors.get(net)}
          onchange={({ currentTarget: { value } }) =>
            canvas.edit('Colour a net', (design) => styleNet(design, net, { color: value }))}
        />
        <TextField
          label="Name of {name}"
          hideLabel
          inline
          placeholder={netName('')}
          value={net}
          oncommit={(text) =>
            workspace.tryEdit('Rename a net', (design) => renameNet(design, net, text.trim()))}
        />
        <button
          class="count number muted small"
          title="Select its pins"
          aria-label="Select the {plural(ids.length, 'pin')} of {name}"
          onclick={() => (doc.selection = selectionOf(ids))}
        >
          {plural(ids.length, 'pin')}
        </button>
        <IconButton
          icon={Highlighter}
          label="Highlight {name}"
          pressed={isHighlighted}
          onclick={() => (canvas.highlightedNet = isHighlighted ? undefined : net)}
        />
        <IconButton
          icon={hidden.has(net) ? EyeOff : Eye}
          label="Hide {name}"
          pressed={hidden.has(net)}
          onclick={() => setHidden(net, !hidden.has(net))}
        />
      </div>
    {/snippet}
  </VirtualList>
{/if}
{#if unconnected > 0}<p class="section muted small">
    {plural(unconnected, 'pin')} not connected to any net
  </p>{/if}

<style>
  .item {
    --control-height: 26px;
    gap: 2px;
    padding: 0 6px 0 13px;
  }
  .item :global(.field) {
    align-self: center;
  }
  [type='color'] {
    flex: none;
    width: 16px;
    height: 16px;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  [type='color']::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  [type='color']::-webkit-color-swatch {
    border: 0;
    border-radius: 5px;
  }
  .count {
    height: var(--control-height);
    padding: 0 6px;
    border-radius: var(--radius);
  }
  .count:hover {
    background: var(--surface-hover);
  }
</style>
