<!-- Changes that the design itself suggests, each in one click. -->
<script lang="ts">
  import { listNames } from '../../../src/board/wording.ts'
  import { borderOf, holdsMostPins } from '../../../src/design/edits/outline.ts'
  import { markSources, rivalSources } from '../../../src/design/edits/sources.ts'
  import { createConstraint } from '../../commands/editing.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Notice from '../../ui/Notice.svelte'
  import { KIND_ICONS } from './kindIcons.ts'

  const { canvas }: { canvas: CanvasState } = $props()
  const { design } = $derived(canvas.doc)
  const outline = $derived(design.outline)
  const border = $derived(borderOf(outline))
  const rivals = $derived(rivalSources(design).at(0))
</script>

{#if border && !design.constraints.some(({ kind }) => kind === 'keepIn') && holdsMostPins(border, design.pins)}
  <Button variant="quiet" icon={KIND_ICONS.keepIn} onclick={() => createConstraint(canvas, 'keepIn')}>
    Keep wires inside the outline
  </Button>
{/if}
{#if rivals}
  <Notice>
    <p>Each of {listNames(rivals)} has to feed the whole net. As sources, they would share its pins.</p>
    <Button onclick={() => canvas.edit('Make sources', (design) => markSources(design, new Set(rivals)))}>
      {rivals.length === 2 ? 'Make both sources' : 'Make them all sources'}
    </Button>
  </Notice>
{/if}

<style>
  p {
    margin-bottom: 6px;
  }
</style>
