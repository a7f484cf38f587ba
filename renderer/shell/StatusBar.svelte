<script lang="ts">
  import Grid from '@lucide/svelte/icons/grid-3x3'
  import Magnet from '@lucide/svelte/icons/magnet'
  import { lengthFigure } from '../../src/design/figures.ts'
  import { parseDesign } from '../../src/design/schema.ts'
  import type { Unit } from '../../src/design/types.ts'
  import { convertDesign, UNITS } from '../../src/design/units.ts'
  import type { App } from '../state/app.svelte.ts'
  import type { CanvasState, ToolName } from '../state/canvas.svelte.ts'
  import type { Curve } from '../tools/tool.ts'
  import { shownY } from '../ui/coordinates.ts'
  import NumberField from '../ui/NumberField.svelte'
  import CommandButton from './CommandButton.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const HINTS: Record<ToolName, string> = {
    select: 'Click or drag to select. Right-click for more. Scroll to zoom, Space and drag to pan.',
    pan: 'Drag to pan. Scroll to zoom.',
    pin: 'Click to place a pin. Hold Alt to leave the grid. Esc to stop.',
    row: 'Drag from the first pin to the last.',
    grid: 'Drag from one corner to the other.',
    dip: 'Click to place pin 1, or drag along the first row to set its length.',
    keepOut: 'Drag a rectangle, or click each corner and then the first again.',
    wire: 'Draw from pin to pin. For a bus, box a row first. In one net this requires the wire; Shift forbids it.',
    scale: 'Click two points on the photo whose distance you know.',
    build: 'Click a wire to find it in the list. Double-click to tick it off.',
  }
  const CURVE_HINTS: Record<Curve, string> = {
    line: 'Drag from the first pixel to the last.',
    arc: 'Drag from the first pixel to the last, then click where the arc should pass.',
    circle: 'Drag from the centre to the first pixel.',
  }
  const { toolName, picture } = $derived(canvas)
  const { design } = $derived(canvas.doc)
  const { units } = $derived(design)
  const hint = $derived(
    toolName === 'row' && picture.hasPixels ? CURVE_HINTS[canvas.options.curve] : HINTS[toolName],
  )
  const place = $derived(
    canvas.pointer && (canvas.hover?.kind === 'pin' ? canvas.hover.at : canvas.snap(canvas.pointer)),
  )
  const figures = $derived(
    place && [place[0], shownY(design, place[1])].map((value) => lengthFigure(value, units)),
  )
  // Room for the figures of this part of the world, so that the bar keeps still as the pointer comes and goes.
  const widths = $derived(
    canvas.view.centre.map((value) => lengthFigure(Math.round(Math.abs(value)), units).length),
  )

  function changeUnits(select: HTMLSelectElement): void {
    // A finer unit can carry coordinates past their limit.
    canvas.edit('Change the unit', (design) => parseDesign(convertDesign(design, select.value as Unit)))
    select.value = units
  }
</script>

<footer class="row small">
  <span class="grow truncate muted" title={hint}>{hint}</span>
  <span class="place row" data-testid="coordinates">
    {#each ['X', 'Y'] as axis, i (axis)}
      <span class="muted">{axis}</span>
      <span class="number" style:min-width="{Math.max(7, widths[i])}ch">{figures?.[i] ?? '–'}</span>
    {/each}
  </span>
  <span class="controls row">
    <CommandButton {app} id="view.grid" icon={Grid} />
    <CommandButton {app} id="view.snap" icon={Magnet} />
    <span class="muted" aria-hidden="true">Grid</span>
    <span class="step">
      <NumberField
        label="Grid step"
        hideLabel
        unit={units}
        min={1e-6}
        max={1e6}
        value={canvas.gridStep}
        onchange={(step) => app.preferences.setGridStep(design, (canvas.options.pitch = step))}
      />
    </span>
    <select aria-label="Units" value={units} onchange={(event) => changeUnits(event.currentTarget)}>
      {#each UNITS as unit (unit)}<option>{unit}</option>{/each}
    </select>
  </span>
</footer>

<style>
  footer {
    --control-height: 24px;
    flex: none;
    gap: 12px;
    height: 33px;
    padding: 0 12px;
    border-top: 1px solid var(--border);
  }
  .place {
    flex: none;
    gap: 6px;
  }
  .place .number {
    white-space: nowrap;
    text-align: left;
  }
  .controls {
    gap: 4px;
  }
  .controls .muted {
    padding: 0 2px 0 8px;
  }
  .step {
    width: 84px;
  }
</style>
