<!-- At the bench: the two pins of the wire in hand, named at any zoom. -->
<script lang="ts">
  import { partOf } from '../../../src/design/edits/pins.ts'
  import type { Wire } from '../../../src/design/types.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { toScreen } from '../view.ts'

  const { canvas, wire }: { canvas: CanvasState; wire: Wire } = $props()
  const GAP_PIXELS = 13
  const { view, picture } = $derived(canvas)
  const places = $derived(wire.map((id) => toScreen(view, picture.board.point(picture.board.pin(id)))))

  function nameOf(id: string): string {
    const part = partOf(id)
    const pixel = picture.hasPixels && picture.schedule?.pins.get(id)
    const name = part === id || part === '' ? id : `${part} pin ${id.slice(part.length + 1)}`
    return pixel ? `${name} · pixel ${pixel.number}` : name
  }

  /** The upper end's name goes above it and the other's below, so that they never meet; both stay in view. */
  function translation(end: number): string {
    const [[x, y], [, otherY]] = [places[end], places[1 - end]]
    const isUpper = y < otherY || (y === otherY && end === 0)
    const top = isUpper
      ? `clamp(4px, ${y - GAP_PIXELS}px - 100%, ${view.height - 8}px - 200%)`
      : `clamp(8px + 100%, ${y + GAP_PIXELS}px, ${view.height - 4}px - 100%)`
    return `clamp(4px, ${x}px - 50%, ${view.width - 4}px - 100%) ${top}`
  }
</script>

{#each wire as id, end (id)}
  <p class="truncate" data-testid="wire-end" style:translate={translation(end)}>{nameOf(id)}</p>
{/each}

<style>
  p {
    position: absolute;
    top: 0;
    left: 0;
    max-width: 60%;
    padding: 2px 8px;
    border-radius: 5px;
    background: var(--accent);
    box-shadow: var(--shadow-small);
    color: var(--on-accent);
    font-weight: 600;
  }
</style>
