<script lang="ts">
  import Ruler from '@lucide/svelte/icons/ruler'
  import { setPhoto } from '../../src/design/edits/photo.ts'
  import { LIMITS } from '../../src/board/limits.ts'
  import type { Photo } from '../../src/design/types.ts'
  import type { App } from '../state/app.svelte.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import Button from '../ui/Button.svelte'
  import { shownY } from '../ui/coordinates.ts'
  import CoordinateField from '../ui/CoordinateField.svelte'
  import NumberField from '../ui/NumberField.svelte'

  const { app, canvas, photo }: { app: App; canvas: CanvasState; photo: Photo } = $props()
  const { design } = $derived(canvas.doc)
  const unit = $derived(design.units)
  const change = (part: Partial<Photo>): void =>
    canvas.edit('Move the photo', (design) => setPhoto(design, { ...photo, ...part }))
</script>

<div class="row">
  <CoordinateField label="Left" {unit} value={photo.x} onchange={(x) => change({ x })} />
  <CoordinateField
    label="Top"
    {unit}
    value={shownY(design, photo.y)}
    onchange={(y) => change({ y: shownY(design, y) })}
  />
</div>
<NumberField
  label="Width"
  {unit}
  min={1e-6}
  max={LIMITS.coordinate}
  value={photo.width}
  onchange={(width) => change({ width, height: (photo.height * width) / photo.width })}
/>
<div class="row">
  <Button icon={Ruler} onclick={() => canvas.setTool('scale')}>Scale by two points</Button>
  <Button onclick={() => app.actions['place.photo'].run?.()}>Replace</Button>
</div>
