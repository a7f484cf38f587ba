<!-- Shows what a netlist would connect, before it changes anything. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open'
  import { InputError } from '../../src/board/inputError.ts'
  import { listNames, plural } from '../../src/board/wording.ts'
  import { type Connected, connectNetlist } from '../../src/design/edits/netlists.ts'
  import { readNetlist } from '../../src/formats/read/netlist.ts'
  import { netlistOf, pinTest } from '../commands/netlists.ts'
  import type { App, NetlistText } from '../state/app.svelte.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import Field from '../ui/Field.svelte'
  import Notice from '../ui/Notice.svelte'

  interface Props {
    app: App
    canvas: CanvasState
    given?: NetlistText
    onclose(): void
  }
  const { app, canvas, given, onclose }: Props = $props()
  const MOST_LISTED = 500
  const EXAMPLE = 'ref, pin, net\nU1, 14, VCC\nU2, 16, VCC\n\nor\n\nfrom, to\nU1.3, U2.11'
  let netlist = $derived(given ?? { text: '' })
  const { connected, fault } = $derived.by((): { connected?: Connected; fault?: string } => {
    if (netlist.text.trim() === '') return netlist.name ? { fault: 'it is empty' } : {}
    const { design } = canvas.doc
    try {
      return { connected: connectNetlist(design, readNetlist(netlist.text, pinTest(design))) }
    } catch (error) {
      if (error instanceof InputError) return { fault: error.message }
      throw error
    }
  })

  async function pick(): Promise<void> {
    const file = await app.toasts.attempt(() => app.client.pickFile('design'))
    if (file) netlist = netlistOf(file)
  }

  function onsubmit(): void {
    if (!connected) return
    canvas.edit('Connect from a netlist', () => connected)
    canvas.finish()
    onclose()
  }
</script>

<Dialog title="Connect from {netlist.name ?? 'a netlist'}" width={480} {onclose} {onsubmit}>
  {#if netlist.name === undefined}
    <Field label="Paste or type the netlist">
      <textarea
        placeholder={EXAMPLE}
        spellcheck="false"
        wrap="off"
        bind:value={() => netlist.text, (text) => (netlist = { text })}></textarea>
    </Field>
  {/if}
  {#if fault}
    <Notice tone="bad">This netlist does not fit: {fault}.</Notice>
  {:else if connected}
    {@const { pins, nets, missing } = connected}
    <Notice tone="good">
      It names {plural(pins, 'pin')} of the design, and makes {plural(nets, 'net')}.
    </Notice>
    {#if missing.length > 0}
      <Notice tone="warn">
        <strong>{plural(missing.length, 'pin')} not found, and left out:</strong>
        {listNames(missing, MOST_LISTED)}
      </Notice>
    {/if}
  {/if}
  {#snippet footer()}
    <Button icon={FolderOpen} onclick={pick}>Open a file</Button>
    <span class="grow"></span>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={!connected}>Connect</Button>
  {/snippet}
</Dialog>

<style>
  textarea {
    height: 176px;
    padding: 6px 8px;
    resize: none;
    tab-size: 96px;
  }
</style>
