<!-- A few words beside the pointer: what a gesture would make, or what is under it. -->
<script lang="ts">
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { captionOf } from '../captions.ts'
  import { toScreen } from '../view.ts'

  const { canvas }: { canvas: CanvasState } = $props()
  const text = $derived.by(() => {
    const { ghost, hover, picture, doc } = canvas
    // A selected wire has a card of its own.
    const isCovered = hover?.kind === 'wire' && doc.selection.wire && !canvas.building
    return ghost?.caption ?? (hover && !isCovered ? captionOf(picture, hover) : undefined)
  })
</script>

{#if text && canvas.pointer}
  {@const [x, y] = toScreen(canvas.view, canvas.pointer.at)}
  <p
    class="small"
    data-testid="caption"
    style:translate="min({x + 14}px, {canvas.view.width - 4}px - 100%) {Math.min(
      y + 18,
      canvas.view.height - 26,
    )}px"
  >
    {text}
  </p>
{/if}

<style>
  p {
    position: absolute;
    top: 0;
    left: 0;
    padding: 2px 7px;
    border-radius: 5px;
    background: var(--text);
    color: var(--surface);
    font-variant-numeric: tabular-nums;
    white-space: pre;
  }
</style>
