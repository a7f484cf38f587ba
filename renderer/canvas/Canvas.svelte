<script lang="ts">
  import { untrack } from 'svelte'
  import { devicePixelRatio } from 'svelte/reactivity/window'
  import { plural } from '../../src/board/wording.ts'
  import { contextMenu } from '../commands/contextMenu.ts'
  import type { App } from '../state/app.svelte.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import { selectionFor } from '../tools/selectTool.ts'
  import { pacer } from '../ui/pacer.ts'
  import type { Annotated } from './annotations.ts'
  import { annotationsAhead } from './annotationsAhead.ts'
  import { Brush } from './brush.ts'
  import CanvasControls from './controls/CanvasControls.svelte'
  import { CanvasInput, pixelOf } from './input.svelte.ts'
  import { paintBackdrop } from './paintBackdrop.ts'
  import { paintOverlay } from './paintOverlay.ts'
  import { paintScene } from './paintScene.ts'
  import { readPalette } from './palette.ts'
  import { CanvasStage, type LayerName } from './stage.ts'
  import { toDesign } from './view.ts'

  const { app, canvas, theme }: { app: App; canvas: CanvasState; theme: string } = $props()
  const input = untrack(() => new CanvasInput(canvas))
  const preferences = $derived(app.preferences.values)
  const { outline, photo, units, pins } = $derived(canvas.doc.design)
  const photoUrl = $derived(photo?.image)
  let stage = $state.raw<CanvasStage>()
  let palette = $state.raw(readPalette())
  let image = $state.raw<HTMLImageElement>()
  let width = $state(0)
  let height = $state(0)

  const cursor = $derived.by(() => {
    const { toolName, hover } = canvas
    if (input.panning) return 'grabbing'
    if (input.spaceHeld || toolName === 'pan') return 'grab'
    if (toolName !== 'select' && toolName !== 'build') return 'crosshair'
    if (hover?.kind === 'corner' || hover?.kind === 'side' || (hover?.kind === 'part' && !canvas.building))
      return 'move'
    return hover ? 'pointer' : 'default'
  })

  const annotated = $derived.by((): Annotated => {
    const { scene, parts } = canvas.picture
    return {
      scene,
      parts,
      names: preferences.showLabels ? 'all' : canvas.building ? 'parts' : 'none',
    }
  })
  const ahead = annotationsAhead(() => {
    const { picture, view } = canvas
    if (!stage || !picture.isLarge) return undefined
    return { ...annotated, brush: new Brush(stage.contextOf('design'), view, palette, picture.pinSpacing) }
  })
  const annotations = $derived(ahead.value?.annotations)

  function mountStage(surface: HTMLDivElement): () => void {
    const mounted = new CanvasStage(surface)
    const onwheel = (event: WheelEvent): void => input.wheel(event)
    surface.addEventListener('wheel', onwheel, { passive: false })
    surface.focus()
    stage = mounted
    return () => {
      mounted.destroy()
      pacer.rest()
    }
  }

  function paint(layer: LayerName, painter: (brush: Brush) => boolean | void): void {
    const { view } = canvas
    const { pinSpacing } = canvas.picture
    const colors = palette
    if (view.width > 0)
      stage?.paint(layer, (context) => painter(new Brush(context, view, colors, pinSpacing)))
  }

  $effect(() => {
    void theme
    palette = readPalette()
    // Labels are painted again once their typeface has come.
    void document.fonts.ready.then(() => (palette = readPalette()))
  })
  $effect(() => {
    image = undefined
    if (!photoUrl) return undefined
    const loading = Object.assign(new Image(), { src: photoUrl, onload: () => (image = loading) })
    return () => Object.assign(loading, { onload: null })
  })
  $effect(() => {
    const [to, size] = [units, { width, height }]
    untrack(() => {
      canvas.followUnits(to)
      if (size.width > 0) canvas.resize(size.width, size.height)
    })
  })
  $effect(() => {
    const backdrop = { outline, photo, image, gridStep: preferences.showGrid ? canvas.gridStep : undefined }
    paint('backdrop', (brush) => paintBackdrop(brush, backdrop))
  })
  $effect(() => {
    const painting = {
      ...annotated,
      annotations,
      strokes: canvas.picture.strokes,
      showHalo: preferences.showHalo,
    }
    paint('design', (brush) => paintScene(brush, painting))
  })
  $effect(() => {
    const { hover, ghost, crosshair } = canvas
    const { scene, strokes, selectedPins } = canvas.picture
    const { selection } = canvas.doc
    paint('overlay', (brush) =>
      paintOverlay(brush, scene, { strokes, selection, selectedPins, hover, ghost, crosshair }),
    )
  })
  $effect(() => {
    if (width > 0 && height > 0) stage?.resize(width, height, devicePixelRatio.current ?? 1)
  })

  function oncontextmenu(event: MouseEvent): void {
    event.preventDefault()
    if (canvas.cancelGesture()) return
    // From the keyboard, the menu is for what is already selected.
    if (event.button !== -1 && !canvas.building) {
      const hit = canvas.hit(toDesign(canvas.view, pixelOf(event)))
      if (hit?.kind !== 'pin' || !canvas.doc.selection.pins.has(hit.id))
        canvas.doc.selection = selectionFor(hit)
      else canvas.doc.selection = { pins: canvas.doc.selection.pins }
    }
    app.menu = { label: 'Canvas', items: contextMenu(app, canvas), at: [event.clientX, event.clientY] }
  }
</script>

<main bind:clientWidth={width} bind:clientHeight={height}>
  <!-- An application takes the keys itself, which the checker does not count as being interactive. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="surface"
    role="application"
    aria-label="Canvas"
    aria-describedby="canvas-summary"
    tabindex="0"
    style:cursor
    {@attach mountStage}
    {oncontextmenu}
    onpointerdown={(event) => input.pointerDown(event)}
    onpointermove={(event) => input.pointerMove(event)}
    onpointerup={(event) => input.pointerUp(event)}
    onpointercancel={() => input.pointerCancel()}
    onpointerleave={() => app.menu || input.pointerLeave()}
    ondblclick={(event) => input.doubleClick(event)}
    onkeydown={(event) => input.keyDown(event)}
    onkeyup={(event) => input.keyUp(event)}
    onblur={() => (input.spaceHeld = false)}
    data-view={JSON.stringify(canvas.view)}
  ></div>
  <p id="canvas-summary" class="visually-hidden">
    {plural(pins.length, 'pin')} and {plural(canvas.workspace.shown.wires.length, 'wire')}. Arrow keys move
    the selection or a crosshair, and Enter clicks.
  </p>
  <CanvasControls {app} {canvas} />
</main>

<style>
  main {
    position: relative;
    flex: 1;
    min-width: 0;
    overflow: hidden;
    background: var(--canvas);
    container-type: inline-size;
  }
  .surface {
    position: absolute;
    inset: 0;
    outline: none;
    touch-action: none;
    user-select: none;
  }
  .surface:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px solid var(--accent);
    opacity: 0.55;
    pointer-events: none;
  }
</style>
