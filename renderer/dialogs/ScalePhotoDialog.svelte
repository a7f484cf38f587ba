<script lang="ts">
  import { distance } from '../../src/design/edits/edit.ts'
  import { scalePhoto, setPhoto } from '../../src/design/edits/photo.ts'
  import { LIMITS } from '../../src/board/limits.ts'
  import type { Point } from '../../src/design/types.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import NumberField from '../ui/NumberField.svelte'

  const { canvas, points, onclose }: { canvas: CanvasState; points: [Point, Point]; onclose(): void } =
    $props()
  let length = $derived(Number(distance(...points).toPrecision(4)))

  function onsubmit(): void {
    const anchor = canvas.snap({ at: points[0] })
    canvas.edit('Scale the photo', (design) =>
      setPhoto(design, design.photo && scalePhoto(design.photo, points, length, anchor)),
    )
    canvas.fit()
    onclose()
  }
</script>

<Dialog title="Scale the photo" width={380} {onclose} {onsubmit}>
  <NumberField
    label="True distance between the points"
    unit={canvas.doc.design.units}
    min={1e-6}
    max={LIMITS.coordinate}
    value={length}
    onchange={(value) => (length = value)}
  />
  <p class="muted">The first point moves on to the grid. Pins stay where they are.</p>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Scale</Button>
  {/snippet}
</Dialog>
