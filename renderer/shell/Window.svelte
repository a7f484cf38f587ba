<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity'
  import { commitTyping } from '../ui/focus.ts'
  import StartScreen from '../start/StartScreen.svelte'
  import type { App } from '../state/app.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Menu from '../ui/Menu.svelte'
  import { messageOf } from '../ui/messageOf.ts'
  import Notice from '../ui/Notice.svelte'
  import CommandKeys from './CommandKeys.svelte'
  import Dialogs from './Dialogs.svelte'
  import DropZone from './DropZone.svelte'
  import Editor from './Editor.svelte'
  import Header from './Header.svelte'
  import ToastStack from './ToastStack.svelte'

  const { app }: { app: App } = $props()
  const systemIsDark = new MediaQuery('prefers-color-scheme: dark')
  const preferred = $derived(app.preferences.values.theme)
  const theme = $derived(preferred === 'system' ? (systemIsDark.current ? 'dark' : 'light') : preferred)
  const saver = $derived(app.workspace?.saver)

  // Before the canvas reads the theme's colours.
  $effect.pre(() => void (document.documentElement.dataset.theme = theme))
  $effect(() => sessionStorage.setItem('session', saver?.session ?? ''))
  $effect(() => void (document.title = app.canvas ? `${app.canvas.doc.design.name} – Spanwire` : 'Spanwire'))

  /** The desktop asks through a `closing` event instead. */
  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (app.host.host !== 'browser') return
    commitTyping()
    if (saver?.unsaved) event.preventDefault()
  }
</script>

<svelte:window {onbeforeunload} />
<CommandKeys {app} />

<div class="window">
  <Header {app} isDark={theme === 'dark'} />
  {#if app.host.storageProblem && !saver?.fault && saver?.state !== 'saved'}
    <div class="problem"><Notice tone="bad">{app.host.storageProblem}</Notice></div>
  {/if}
  {#if app.canvas}
    {#key app.canvas}
      <svelte:boundary onerror={(error) => console.error(error)}>
        <Editor {app} canvas={app.canvas} {theme} />
        {#snippet failed(error, reset)}
          <div class="section">
            <Notice tone="bad">
              The editor met a fault of its own, and your design is unharmed: {messageOf(error)}
            </Notice>
            <div class="row">
              <Button onclick={reset}>Try again</Button>
              <Button onclick={() => app.exportDesign()}>Export the design</Button>
            </div>
          </div>
        {/snippet}
      </svelte:boundary>
    {/key}
  {:else}
    <StartScreen {app} />
  {/if}
</div>

<Dialogs {app} />
{#if app.menu}
  {#key app.menu}<Menu menu={app.menu} onclose={() => (app.menu = undefined)} />{/key}
{/if}
<ToastStack toasts={app.toasts} />
<DropZone {app} />

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .problem {
    --radius: 0;
  }
</style>
