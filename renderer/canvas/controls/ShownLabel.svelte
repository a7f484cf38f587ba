<!-- Says so whenever the canvas shows anything but the layout that counts, from above. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye'
  import Pencil from '@lucide/svelte/icons/pencil'
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
  import { otherSide } from '../../../src/design/bench.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import type { Icon } from '../../ui/icon.ts'
  import Mirror from '../../ui/icons/Mirror.svelte'

  const { canvas }: { canvas: CanvasState } = $props()
  /** Most sketches last only a moment, and their label would flicker. */
  const SKETCH_MILLISECONDS = 250
  const isSketch = $derived(canvas.workspace.shown.kind === 'sketch')
  let hasLasted = $state(false)
  $effect(() => {
    hasLasted = false
    const timer = isSketch ? setTimeout(() => (hasLasted = true), SKETCH_MILLISECONDS) : undefined
    return () => clearTimeout(timer)
  })
  const label = $derived.by((): { icon: Icon; text: string; tone?: string } | undefined => {
    const { shown } = canvas.workspace
    if (shown.kind === 'sketch')
      return hasLasted ? { icon: Pencil, text: 'Sketch: not a result', tone: 'sketch' } : undefined
    if (shown.kind === 'closest')
      return { icon: TriangleAlert, text: 'Not valid: the closest wiring found', tone: 'bad' }
    if (shown.kind === 'layout') return shown.against && { icon: Eye, text: 'An alternative: not chosen' }
    if (shown.kind !== 'examined') return undefined
    return shown.tree.violations.length > 0
      ? { icon: TriangleAlert, text: 'Not valid: this wiring is rejected', tone: 'bad' }
      : { icon: Eye, text: 'The wiring just tried' }
  })
</script>

{#if label}
  <p class="floating row {label.tone}" data-testid="shown-label"><label.icon size={14} />{label.text}</p>
{/if}
{#if canvas.mirrored}<p class="floating row">
    <Mirror size={14} />Seen from the {otherSide(canvas.doc.design.bench)}
  </p>{/if}

<style>
  p {
    gap: 6px;
    padding: 4px 12px;
    border-radius: 14px;
    font-weight: 500;
    pointer-events: none;
  }
  .bad {
    border-color: var(--bad);
    background: var(--bad-soft);
    color: var(--bad);
  }
  .sketch {
    color: var(--text-muted);
  }
</style>
