<!-- The properties of what is selected. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash'
  import X from '@lucide/svelte/icons/x'
  import { KINDS } from '../../src/constraints/kinds.ts'
  import { plural } from '../../src/board/wording.ts'
  import { pinsWithIds } from '../../src/design/edits/pins.ts'
  import CommandButton from '../shell/CommandButton.svelte'
  import type { App } from '../state/app.svelte.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import { NOTHING } from '../state/selection.ts'
  import IconButton from '../ui/IconButton.svelte'
  import ConstraintForm from './constraints/ConstraintForm.svelte'
  import PhotoForm from './PhotoForm.svelte'
  import PinForm from './pins/PinForm.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { design, selection } = $derived(canvas.doc)
  const index = $derived(selection.constraint)
  const constraint = $derived(index === undefined ? undefined : design.constraints[index])
  const photo = $derived(selection.photo && design.photo)
  const areSources = $derived(pinsWithIds(design, selection.pins).every(({ source }) => source))
  const title = $derived(
    constraint
      ? KINDS[constraint.kind].title
      : photo
        ? 'Background photo'
        : selection.pins.size > 0 && `${plural(selection.pins.size, areSources ? 'source' : 'pin')} selected`,
  )
  // A half-typed value must not pass from one thing to the next.
  const subject = $derived(`${index} ${selection.pins.size} ${selection.pins.values().next().value}`)
</script>

{#if title}
  <section aria-label="Properties">
    <header class="row">
      <h2 class="grow truncate">{title}</h2>
      <CommandButton {app} id="edit.delete" icon={Trash} />
      <IconButton icon={X} label="Deselect" onclick={() => (canvas.doc.selection = NOTHING)} />
    </header>
    <div class="form stack">
      {#key subject}
        {#if constraint && index !== undefined}
          <ConstraintForm {canvas} {constraint} {index} />
        {:else if photo}
          <PhotoForm {app} {canvas} {photo} />
        {:else}
          <PinForm {canvas} />
        {/if}
      {/key}
    </div>
  </section>
{/if}

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    /* In a low window, it leaves room for a few rows of the list. */
    max-height: clamp(44%, 100% - 345px, 58%);
    border-top: 1px solid var(--border-strong);
    background: var(--surface-sunken);
  }
  header {
    gap: 0;
    padding: 6px 6px 2px 12px;
  }
  .form {
    padding: 0 12px 14px;
    overflow: hidden auto;
  }
</style>
