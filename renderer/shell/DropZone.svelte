<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up'
  import { openFile } from '../commands/files.ts'
  import type { App } from '../state/app.svelte.ts'

  const { app }: { app: App } = $props()
  let hovering = $state(false)

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    hovering = true
  }

  function ondrop(event: DragEvent): void {
    const [file, ...others] = event.dataTransfer?.files ?? []
    hovering = false
    if (!file) return
    event.preventDefault()
    if (others.length > 0)
      app.toasts.show({ tone: 'warn', text: `Files open one at a time: this is ${file.name}.` })
    void app.toasts.attempt(() => openFile(app, file))
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={({ relatedTarget }) => (hovering &&= !!relatedTarget)} />

{#if hovering}
  <div class="zone">
    <p class="floating row"><FileUp size={20} /> Drop a pin table, a board, a design or a photo</p>
  </div>
{/if}

<style>
  .zone {
    position: fixed;
    inset: 8px;
    z-index: 40;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: rgb(60 110 230 / 10%);
    pointer-events: none;
  }
  p {
    padding: 14px 20px;
    font-size: 15px;
    font-weight: 500;
    pointer-events: none;
  }
</style>
