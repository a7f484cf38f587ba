<script lang="ts">
  import Database from '@lucide/svelte/icons/database'
  import Trash from '@lucide/svelte/icons/trash'
  import { onMount } from 'svelte'
  import type { StoredSearch } from '../../src/api.ts'
  import { plural } from '../../src/board/wording.ts'
  import { storedStatusWords } from '../panels/search/verdict.ts'
  import type { App } from '../state/app.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import { agoText, bytesText } from '../ui/figures.ts'
  import IconButton from '../ui/IconButton.svelte'
  import { messageOf } from '../ui/messageOf.ts'
  import Notice from '../ui/Notice.svelte'
  import VirtualList from '../ui/VirtualList.svelte'

  const { app, onclose }: { app: App; onclose(): void } = $props()
  const ROW_HEIGHT = 48
  let searches = $state.raw<StoredSearch[]>()
  let fault = $state<string>()
  const old = $derived(searches?.filter(({ current }) => !current) ?? [])
  const sizeOf = (list: StoredSearch[]): string => bytesText(list.reduce((sum, { bytes }) => sum + bytes, 0))

  async function clear(cleared: StoredSearch[]): Promise<void> {
    const { client, workspace } = app
    const shown = cleared.filter(({ session, current }) => current && session === workspace?.saver.session)
    try {
      if (shown.length > 0) await workspace?.searcher.pause()
      if (cleared.length > 0) await client.clearSearches(cleared.map(({ id }) => id))
      for (const { method } of shown) workspace?.searcher.forget(method)
      searches = await client.listSearches()
      fault = undefined
    } catch (error) {
      fault = messageOf(error)
    }
  }

  onMount(() => void clear([]))
</script>

<Dialog title="Stored searches" width={640} {onclose}>
  <p class="muted">
    Each version of a design keeps its search, so that undo brings the result back at once. Clearing one
    leaves the design and its chosen layout as they are.
  </p>
  {#if fault}<Notice tone="bad">{fault}</Notice>{/if}
  {#if searches?.length === 0}
    <EmptyState icon={Database} title="No stored searches">
      They appear here once a design is searched.
    </EmptyState>
  {:else if searches}
    <div class="list" style:height="{Math.min(7.5, searches.length) * ROW_HEIGHT + 2}px">
      <VirtualList label="Stored searches" items={searches} rowHeight={ROW_HEIGHT}>
        {#snippet row(search)}
          <div class="item row">
            <div class="grow">
              <div class="truncate"><strong>{search.name}</strong></div>
              <div class="truncate muted small">
                {search.current ? 'Current design' : 'Earlier version'} · {storedStatusWords(search)} · {search.method}
                · {plural(search.treesExamined, 'wiring')} tried · {agoText(search.updated)}
              </div>
            </div>
            <span class="number muted">{bytesText(search.bytes)}</span>
            <IconButton
              icon={Trash}
              label="Clear this search of {search.name}"
              onclick={() => clear([search])}
            />
          </div>
        {/snippet}
      </VirtualList>
    </div>
  {/if}
  {#snippet footer()}
    <span class="grow muted">{searches?.length ? `${sizeOf(searches)} in all` : ''}</span>
    <Button disabled={old.length === 0} onclick={() => clear(old)}>
      Clear earlier versions{old.length > 0 ? ` (${sizeOf(old)})` : ''}
    </Button>
    <Button variant="primary" onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  .list {
    display: flex;
    flex-direction: column;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .item {
    padding: 0 6px 0 12px;
  }
</style>
