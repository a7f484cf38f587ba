<!-- A few words beside the pointer: what a gesture would make, or what is under it. -->
<script lang="ts">
  import { layoutOf } from '../../../src/constraints/violations.ts'
  import { wireLabel } from '../../../src/design/edits/wires.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { lengthText, netName } from '../../ui/figures.ts'
  import { toScreen } from '../view.ts'

  const { canvas }: { canvas: CanvasState } = $props()
  const text = $derived.by(() => {
    const { ghost, hover, scene, doc } = canvas
    const { board } = scene
    if (ghost?.caption) return ghost.caption
    if (hover?.kind === 'pin' && board.has(hover.id)) {
      const net = board.netOf[board.pin(hover.id)]
      return `${hover.id} · ${board.netPins[net].length > 1 ? netName(board.netNames[net]) : 'not connected'}`
    }
    if (hover?.kind !== 'wire' || doc.selection.wire || !hover.wire.every((id) => board.has(id)))
      return undefined
    return `${wireLabel(hover.wire)} · ${lengthText(layoutOf(canvas.doc.design, [hover.wire]).length, board.units)}`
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
