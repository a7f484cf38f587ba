<script lang="ts">
  import Database from '@lucide/svelte/icons/database'
  import FolderOpen from '@lucide/svelte/icons/folder-open'
  import Plus from '@lucide/svelte/icons/plus'
  import { onMount } from 'svelte'
  import type { SessionSummary } from '../../src/api.ts'
  import type { Layout } from '../../src/design/types.ts'
  import { thumbnailOf } from '../../src/thumbnail.ts'
  import type { App } from '../state/app.svelte.ts'
  import Button from '../ui/Button.svelte'
  import { messageOf } from '../ui/messageOf.ts'
  import Notice from '../ui/Notice.svelte'
  import Card from './Card.svelte'
  import { EXAMPLES } from './examples.ts'
  import RecentDesigns from './RecentDesigns.svelte'

  const { app }: { app: App } = $props()
  const FEW = 8
  let sessions = $state.raw<SessionSummary[]>()
  let fault = $state<string>()
  let filter = $state('')
  let showsAll = $state(false)
  let sketches = $state.raw<(Layout | undefined)[]>([])
  const found = $derived(
    sessions?.filter(({ name }) => name.toLowerCase().includes(filter.trim().toLowerCase())) ?? [],
  )

  async function refresh(): Promise<void> {
    try {
      sessions = await app.client.listSessions()
      fault = undefined
    } catch (error) {
      sessions = []
      fault = messageOf(error)
    }
  }

  async function sketchExamples(): Promise<void> {
    for (const { design } of EXAMPLES) {
      const preview = app.canvas ? undefined : await app.client.previewLayout(design).catch(() => undefined)
      sketches = [...sketches, preview?.tree]
    }
  }

  onMount(() => void sketchExamples())
  // Also after a dialog, which may have cleared searches.
  $effect(() => void (app.dialog || refresh()))
</script>

<svelte:window onfocus={refresh} />

<main>
  <div class="page">
    <section class="welcome row">
      <div class="grow">
        <h2>The shortest wiring, proven</h2>
        <p class="muted">Place pins and set your constraints, or drop a pin table or a KiCad board here.</p>
      </div>
      <Button icon={FolderOpen} onclick={app.actions['file.open'].run}>Open a file</Button>
      <Button variant="primary" icon={Plus} onclick={app.actions['file.new'].run}>New design</Button>
    </section>
    {#if fault && fault !== app.host.storageProblem}<Notice tone="bad">{fault}</Notice>{/if}
    {#if sessions?.length}
      <section class="stack">
        <div class="row">
          <h2 class="grow">Recent designs</h2>
          {#if sessions.length > FEW || filter}
            <input type="search" aria-label="Find a design" placeholder="Find a design" bind:value={filter} />
          {/if}
          <Button variant="quiet" icon={Database} onclick={app.actions['file.searches'].run}>
            Stored searches
          </Button>
        </div>
        <RecentDesigns {app} sessions={showsAll ? found : found.slice(0, FEW)} onchange={refresh} />
        {#if found.length === 0}<p class="muted">No design has that name.</p>{/if}
        {#if found.length > FEW && !showsAll}
          <div><Button onclick={() => (showsAll = true)}>Show all {found.length}</Button></div>
        {/if}
      </section>
    {/if}
    {#if sessions}
      <section class="stack">
        <h2>Start from an example</h2>
        <ul class="cards examples" aria-label="Examples">
          {#each EXAMPLES as { design, about }, i (design)}
            <Card
              name={design.name}
              thumbnail={thumbnailOf(design, sketches[i])}
              onopen={() => app.openDesign({ design })}
            >
              <span class="muted small">{about}</span>
            </Card>
          {/each}
        </ul>
      </section>
    {/if}
  </div>
</main>

<style>
  main {
    flex: 1;
    overflow: auto;
    background: var(--surface-sunken);
  }
  .page {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 28px;
    max-width: 1120px;
    margin: auto;
    padding: clamp(28px, 7vh, 80px) 32px 48px;
  }
  h2 {
    font-size: 14px;
  }
  .welcome {
    --control-height: 36px;
  }
  .welcome :global(button) {
    padding: 0 14px;
  }
  .welcome h2 {
    font-size: 26px;
    letter-spacing: -0.02em;
  }
  .welcome p {
    font-size: 14px;
  }
  .page :global(.cards) {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(216px, 1fr));
    gap: 16px;
  }
  .page .examples {
    --picture-height: 170px;
    grid-template-columns: repeat(4, 1fr);
  }
</style>
