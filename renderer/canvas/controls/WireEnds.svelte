<!-- At the bench: the two pins of the wire in hand, named at any zoom. -->
<script lang="ts">
  import { partOf } from '../../../src/design/edits/pins.ts'
  import type { Wire } from '../../../src/design/types.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { toScreen } from '../view.ts'

  const { canvas, wire }: { canvas: CanvasState; wire: Wire } = $props()
  const GAP_PIXELS = 15
  const { view, picture } = $derived(canvas)
  const places = $derived(wire.map((id) => toScreen(view, picture.board.point(picture.board.pin(id)))))
  const upper = $derived(places[0][1] <= places[1][1] ? 0 : 1)

  function nameOf(id: string): string {
    const part = partOf(id)
    const pixel = picture.hasPixels && picture.schedule?.pins.get(id)
    const name = part === id || part === '' ? id : `${part} pin ${id.slice(part.length + 1)}`
    return pixel ? `${name} · pixel ${pixel.number}` : name
  }

  /** The upper end's name goes above it and the other's below, so that they never meet; both stay in view. */
  function translation(end: number): string {
    const [x, y] = places[end]
    const top =
      end === upper
        ? `clamp(4px, ${y - GAP_PIXELS}px - 100%, ${view.height - 8}px - 200%)`
        : `clamp(8px + 100%, ${y + GAP_PIXELS}px, ${view.height - 4}px - 100%)`
    return `clamp(4px, ${x}px - 50%, ${view.width - 4}px - 100%) ${top}`
  }
</script>

{#each wire as id, end (id)}
  {@const [x, y] = places[end]}
  <span
    style:translate="{x - 5}px {end === upper ? y - GAP_PIXELS : y + GAP_PIXELS - 7}px"
    class:below={end !== upper}
  ></span>
  <p class="truncate" data-testid="wire-end" style:translate={translation(end)}>{nameOf(id)}</p>
{/each}

<style>
  p,
  span {
    position: absolute;
    top: 0;
    left: 0;
    background: var(--accent);
  }
  span {
    width: 10px;
    height: 7px;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }
  .below {
    scale: 1 -1;
  }
  p {
    max-width: 60%;
    padding: 2px 8px;
    border-radius: 5px;
    box-shadow: var(--shadow-small);
    color: var(--on-accent);
    font-weight: 600;
  }
</style>
