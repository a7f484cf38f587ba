<!-- Makes the selected pins sources, with their limits, in one edit. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { InputError } from '../../src/board/inputError.ts'
  import { plural } from '../../src/board/wording.ts'
  import { markSources } from '../../src/design/edits/sources.ts'
  import type { Design } from '../../src/design/types.ts'
  import SourceFields from '../panels/pins/SourceFields.svelte'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'

  const { canvas, onclose }: { canvas: CanvasState; onclose(): void } = $props()
  const ids = untrack(() => canvas.doc.selection.pins)
  const marked = untrack(() => markSources(canvas.doc.design, ids))
  let design = $state.raw(marked.design)

  function edit(_: string, change: (design: Design) => Design): string | undefined {
    try {
      design = change(design)
      return undefined
    } catch (error) {
      if (error instanceof InputError) return error.message
      throw error
    }
  }

  function onsubmit(): void {
    canvas.edit('Make a source', () => ({ design, notes: marked.notes }))
    onclose()
  }
</script>

<Dialog
  title={ids.size === 1 ? `Make ${[...ids][0]} a source` : `Make ${plural(ids.size, 'pin')} sources`}
  width={380}
  {onclose}
  {onsubmit}
>
  <SourceFields {design} {ids} {edit} />
  <p class="muted">
    A source, such as a controller or a substation, feeds the other pins of its net. Both numbers are the most
    allowed.
  </p>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">
      {ids.size === 1 ? 'Make it a source' : 'Make them sources'}
    </Button>
  {/snippet}
</Dialog>
