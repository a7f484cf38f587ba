<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left'
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import type { Client, ExportRequest } from '../../../src/api.ts'
  import { plural } from '../../../src/board/wording.ts'
  import type { ExportPreview } from '../../../src/formats/types.ts'
  import IconButton from '../../ui/IconButton.svelte'
  import { messageOf } from '../../ui/messageOf.ts'
  import Notice from '../../ui/Notice.svelte'
  import Spinner from '../../ui/Spinner.svelte'

  const { client, request }: { client: Client; request: ExportRequest } = $props()

  /** Choices often come in a run, and each new preview ends the work on the last. */
  const SETTLE_MILLISECONDS = 120

  let shown = $state.raw<{ request: ExportRequest; preview?: ExportPreview; error?: string }>()
  let wanted = $state(0)
  const { preview, error } = $derived(shown ?? { preview: undefined, error: undefined })
  const page = $derived(Math.min(wanted, (preview?.pages ?? 1) - 1))
  const sheet = $derived(preview?.sheets[page])
  const isStale = $derived(shown?.request !== request || (!!preview?.pages && !sheet))
  let picture = $state<string>()

  $effect(() => {
    if (!isStale) return
    const [asked, first] = [request, page]
    let isCurrent = true
    const timer = setTimeout(async () => {
      const answer = await client.previewExport(asked, first).then(
        (preview) => ({ preview }),
        (failure) => ({ error: messageOf(failure) }),
      )
      if (isCurrent) shown = { request: asked, ...answer }
    }, SETTLE_MILLISECONDS)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  })

  // As an image, so that nothing in the drawing can run or reach into the page.
  $effect(() => {
    const url = (picture = sheet && URL.createObjectURL(new Blob([sheet], { type: 'image/svg+xml' })))
    return () => void setTimeout(() => url && URL.revokeObjectURL(url), 1000)
  })
</script>

<section aria-label="Preview" aria-busy={isStale}>
  <div class="stage">
    {#if error}
      <Notice tone="warn">{error}</Notice>
    {:else if preview?.text !== undefined}
      <textarea readonly wrap="off" aria-label="The start of the file" value={preview.text}></textarea>
    {:else if picture}
      <img src={picture} alt={preview?.pages ? `Page ${page + 1}` : 'The drawing'} />
    {/if}
    {#if isStale}<span class="wait"><Spinner /></span>{/if}
  </div>
  {#if preview?.pages}
    <div class="pager row">
      <strong class="grow" role="status">{plural(preview.pages, 'page')}</strong>
      <IconButton
        icon={ChevronLeft}
        label="Previous page"
        disabled={page === 0}
        onclick={() => (wanted = page - 1)}
      />
      <span class="muted number">Page {page + 1}</span>
      <IconButton
        icon={ChevronRight}
        label="Next page"
        disabled={page + 1 === preview.pages}
        onclick={() => (wanted = page + 1)}
      />
    </div>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .stage {
    position: relative;
    flex: 1;
    padding: 10px;
  }
  img,
  textarea,
  .wait {
    position: absolute;
    inset: 0;
    margin: auto;
  }
  img {
    width: calc(100% - 20px);
    height: calc(100% - 20px);
    object-fit: contain;
    filter: drop-shadow(0 0 1px rgb(0 0 0 / 45%));
  }
  textarea {
    width: 100%;
    height: 100%;
    padding: 10px;
    border: 0;
    background: none;
    color: var(--text);
    font:
      11px/1.5 ui-monospace,
      monospace;
    resize: none;
  }
  .wait {
    display: grid;
    place-items: center;
    background: color-mix(in srgb, var(--surface-sunken) 60%, transparent);
  }
  .pager {
    gap: 4px;
    padding: 4px 4px 4px 12px;
    border-top: 1px solid var(--border);
  }
</style>
