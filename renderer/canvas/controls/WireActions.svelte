<script lang="ts">
  import { wireLabel } from '../../../src/design/edits/wires.ts'
  import { lengthText } from '../../../src/design/figures.ts'
  import type { Wire } from '../../../src/design/types.ts'
  import { pointAlong } from '../../../src/routes/route.ts'
  import { wireItems } from '../../commands/contextMenu.ts'
  import { KIND_ICONS } from '../../panels/constraints/kindIcons.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import { wireFacts } from '../captions.ts'
  import { toScreen } from '../view.ts'

  const { canvas, wire }: { canvas: CanvasState; wire: Wire } = $props()
  const strand = $derived(canvas.picture.strandOf(wire))
  const { units } = $derived(canvas.doc.design)
  const facts = $derived(wireFacts(strand))
  const [x, y] = $derived(toScreen(canvas.view, pointAlong(strand.path, 0.5)))
  const icons = [KIND_ICONS.required, KIND_ICONS.forbidden]
</script>

<div
  class="floating"
  role="group"
  aria-label="Selected wire"
  style:translate="clamp(60px, {x}px - 50%, {canvas.view.width - 8}px - 100%) clamp(8px, {y - 20}px - 100%, {canvas
    .view.height - 56}px - 100%)"
>
  <p class="row small">
    <strong class="grow truncate">{wireLabel(wire)}</strong>
    <span class="muted number">{lengthText(strand.length, units)}</span>
  </p>
  {#if facts.length > 0}<p class="small muted truncate">{facts.join(' · ')}</p>{/if}
  {#each wireItems(canvas, wire) as { label, checked, run }, i (label)}
    <Button icon={icons[i]} aria-pressed={checked} onclick={run}>
      {label}
    </Button>
  {/each}
</div>

<style>
  div {
    position: absolute;
    top: 0;
    left: 0;
    display: grid;
    grid-template-columns: 98px 98px;
    gap: 6px;
    padding: 6px 8px 8px;
    box-shadow: var(--shadow);
  }
  p {
    grid-column: span 2;
  }
</style>
