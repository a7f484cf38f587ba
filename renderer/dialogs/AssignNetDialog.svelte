<script lang="ts">
  import { assignNet, suggestNet } from '../../src/design/edits/nets.ts'
  import { plural } from '../../src/board/wording.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import NameField from '../ui/NameField.svelte'

  const { canvas, onclose }: { canvas: CanvasState; onclose(): void } = $props()
  const { pins } = $derived(canvas.doc.selection)
  let net = $derived(suggestNet(canvas.doc.design, pins, canvas.workspace.lastNet))

  function onsubmit(): void {
    canvas.edit('Assign to a net', (design) => assignNet(design, pins, net))
    onclose()
  }
</script>

<Dialog title="Assign {plural(pins.size, 'pin')} to a net" width={380} {onclose} {onsubmit}>
  <NameField
    label="Net"
    placeholder="Unnamed net"
    names={canvas.workspace.wiredNets}
    value={net}
    oncommit={(text) => void (net = text.trim())}
  />
  <p class="muted">Pins in one net are wired together. Type a new name to start a net.</p>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Assign</Button>
  {/snippet}
</Dialog>
