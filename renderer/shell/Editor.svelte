<script lang="ts">
  import { untrack } from 'svelte'
  import Canvas from '../canvas/Canvas.svelte'
  import BuildPanel from '../panels/build/BuildPanel.svelte'
  import DesignPanels from '../panels/DesignPanels.svelte'
  import ResultPanels from '../panels/ResultPanels.svelte'
  import type { App } from '../state/app.svelte.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import SaveBanner from './SaveBanner.svelte'
  import StatusBar from './StatusBar.svelte'

  const props: { app: App; canvas: CanvasState; theme: string } = $props()
  // An editor lives as long as one canvas, and its parts may still read it while they are taken down.
  const { app, canvas } = untrack(() => ({ ...props }))
  const { workspace } = canvas
</script>

{#if workspace.saver.fault}<SaveBanner {app} {workspace} fault={workspace.saver.fault} />{/if}
<div class="editor" class:building={canvas.building} class:surveyed={canvas.doc.design.frame?.yUp}>
  {#if app.showPanels}
    <aside class="left" aria-label={canvas.building ? 'Build' : 'Design'}>
      {#if canvas.building}<BuildPanel {app} {canvas} />{:else}<DesignPanels {app} {canvas} />{/if}
    </aside>
  {/if}
  <Canvas {app} {canvas} theme={props.theme} />
  {#if app.showPanels && !canvas.building}
    <aside class="right" aria-label="Results"><ResultPanels {app} {canvas} /></aside>
  {/if}
</div>
<StatusBar {app} {canvas} />

<style>
  .editor {
    /* Whole pixels, or the canvas between the panels would be blurred. */
    --panel-width: 272px;
    display: flex;
    flex: 1;
    min-height: 0;
  }
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: var(--panel-width);
  }
  .left {
    border-right: 1px solid var(--border);
  }
  .right {
    border-left: 1px solid var(--border);
  }
  /* Room for an easting, a northing and a load side by side. */
  .surveyed .left {
    width: max(var(--panel-width), 312px);
  }
  .building .left {
    width: calc(var(--panel-width) + 72px);
  }
  @media (min-width: 1400px) {
    .editor {
      --panel-width: 292px;
    }
  }
  @media (min-width: 1700px) {
    .editor {
      --panel-width: 336px;
    }
  }
</style>
