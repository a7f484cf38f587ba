<!-- Runs commands from the keyboard, the clipboard and the native menu, and keeps that menu up to date. -->
<script lang="ts">
  import { onMount } from 'svelte'
  import { type CommandId, COMMANDS } from '../../src/commands.ts'
  import { copyPins, paste } from '../commands/clipboard.ts'
  import { commandForKey } from '../commands/shortcuts.ts'
  import { commitTyping, focusCanvas, isTextField } from '../ui/focus.ts'
  import type { App } from '../state/app.svelte.ts'

  const { app }: { app: App } = $props()
  const isModal = $derived(!!app.dialog || !!app.canvas?.measured)
  const menuState = $derived(
    JSON.stringify({
      // A text field may want the editing commands at any time.
      disabled: COMMANDS.filter(({ id, editsText }) => !editsText && (isModal || !app.actions[id].run)).map(
        ({ id }) => id,
      ),
      checked: COMMANDS.filter(({ id }) => app.actions[id].checked).map(({ id }) => id),
    }),
  )

  const sendMenuState = (): void => void app.client.setMenuState(JSON.parse(menuState)).catch(() => {})
  $effect(sendMenuState)

  function run(id: CommandId): void {
    commitTyping()
    app.actions[id].run?.()
  }

  onMount(() =>
    app.client.subscribe((event) => {
      const command = event.type === 'command' && COMMANDS.find(({ id }) => id === event.id)
      if (!command) return
      if (command.editsText && isTextField(document.activeElement))
        document.execCommand(command.id.replace('edit.', ''))
      else if (!isModal) run(command.id)
      // The native menu ticks an item on a click, whatever came of it.
      sendMenuState()
    }),
  )

  function onkeydown(event: KeyboardEvent): void {
    // Taking a field's suggestion sends a keydown with no key.
    if (!event.key || event.defaultPrevented || isModal) return
    const isTyping = isTextField(event.target)
    if (event.key === 'Escape') return isTyping ? focusCanvas() : app.canvas?.escape()
    const command = commandForKey(event, isTyping)
    if (!command) return
    event.preventDefault()
    run(command.id)
  }

  function oncopy(event: ClipboardEvent): void {
    const wantsText = isTextField(document.activeElement) || String(getSelection()) !== ''
    if (app.canvas && !isModal && !wantsText) copyPins(app.canvas, event)
  }

  // On Linux, letting go of the middle button pastes the last selected text. Here that button pans.
  let isMiddleRelease = false
  function onpointerup({ button }: PointerEvent): void {
    isMiddleRelease = button === 1
    setTimeout(() => (isMiddleRelease = false))
  }

  function onpaste(event: ClipboardEvent): void {
    if (isModal || isMiddleRelease || isTextField(document.activeElement)) return
    void app.toasts.attempt(() => paste(app, event.clipboardData))
  }
</script>

<svelte:window {onkeydown} {onpointerup} />
<svelte:document {oncopy} oncut={oncopy} {onpaste} />
