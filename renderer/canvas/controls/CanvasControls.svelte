<!-- All that floats over the canvas. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus'
  import Plus from '@lucide/svelte/icons/plus'
  import Scan from '@lucide/svelte/icons/scan'
  import CommandButton from '../../shell/CommandButton.svelte'
  import type { App } from '../../state/app.svelte.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { roundLength } from '../view.ts'
  import Caption from './Caption.svelte'
  import FirstSteps from './FirstSteps.svelte'
  import Legend from './Legend.svelte'
  import ShownLabel from './ShownLabel.svelte'
  import Toolbar from './Toolbar.svelte'
  import ToolOptions from './ToolOptions.svelte'
  import WireActions from './WireActions.svelte'
  import WireEnds from './WireEnds.svelte'
  import Mirror from '../../ui/icons/Mirror.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const LONGEST_BAR_PIXELS = 100
  const { design, selection } = $derived(canvas.doc)
  const barLength = $derived(roundLength(LONGEST_BAR_PIXELS / canvas.view.scale))
  const isEmpty = $derived(
    design.pins.length === 0 &&
      !design.photo &&
      !design.outline?.length &&
      !design.constraints.some((rule) => 'polygon' in rule),
  )
</script>

<div class="controls">
  {#if isEmpty && ['pin', 'select', 'pan'].includes(canvas.toolName)}<FirstSteps
      trade={design.bench?.trade}
      placing={canvas.toolName === 'pin'}
    />{/if}
  {#if !canvas.building}<Toolbar {app} trade={design.bench?.trade} />{/if}
  <div class="top stack">
    <ToolOptions {canvas} />
    <ShownLabel {canvas} />
  </div>
  {#if selection.wire}
    {#if canvas.building}<WireEnds {canvas} wire={selection.wire} />{:else}<WireActions
        {canvas}
        wire={selection.wire}
      />{/if}
  {/if}
  <div class="bottom stack">
    <Legend picture={canvas.picture} />
    <div class="scale small" data-testid="scale-bar" style:width="{barLength * canvas.view.scale}px">
      {barLength.toLocaleString('en', { maximumSignificantDigits: 1 })}
      {design.units}
    </div>
  </div>
  <div class="zoom floating" role="group" aria-label="View">
    <CommandButton {app} id="view.zoomOut" icon={Minus} />
    <CommandButton {app} id="view.zoomIn" icon={Plus} />
    <CommandButton {app} id="view.fit" icon={Scan} />
    {#if design.bench?.trade !== 'site' || canvas.mirrored}<CommandButton
        {app}
        id="view.mirror"
        icon={Mirror}
      />{/if}
  </div>
  <Caption {canvas} />
</div>

<style>
  .controls {
    position: absolute;
    inset: 0;
    pointer-events: none;
    user-select: none;
  }
  .top {
    position: absolute;
    inset: 10px 10px auto 62px;
    align-items: center;
    gap: 6px;
  }
  .bottom {
    position: absolute;
    inset: auto 140px 12px 12px;
    align-items: flex-start;
  }
  .scale {
    padding-left: 5px;
    background:
      linear-gradient(var(--text-muted) 0 0) bottom left / 100% 1.5px,
      linear-gradient(var(--text-muted) 0 0) bottom left / 1.5px 7px,
      linear-gradient(var(--text-muted) 0 0) bottom right / 1.5px 7px;
    background-repeat: no-repeat;
    color: var(--text-muted);
    line-height: 20px;
    white-space: nowrap;
  }
  .zoom {
    position: absolute;
    right: 10px;
    bottom: 10px;
    display: flex;
    padding: 3px;
  }
</style>
