<script lang="ts">
  import { untrack } from 'svelte'
  import { addPins, makePin, nameSource } from '../../src/design/edits/pins.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import { addedPins } from '../state/selection.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import NameField from '../ui/NameField.svelte'
  import Notice from '../ui/Notice.svelte'
  import { shownY } from '../ui/coordinates.ts'
  import CoordinateField from '../ui/CoordinateField.svelte'
  import TextField from '../ui/TextField.svelte'

  const { canvas, onclose }: { canvas: CanvasState; onclose(): void } = $props()
  const { design } = $derived(canvas.doc)
  const pin = $state(
    untrack(() => ({
      at: canvas.snap(canvas.pointer ?? { at: canvas.view.centre }),
      net: canvas.options.net,
    })),
  )
  let id = $derived(nameSource(design.pins)('P'))
  const shown = (axis: number, value: number): number => (axis === 0 ? value : shownY(design, value))
  let outcome = $state<{ tone: 'good' | 'bad'; text: string }>()

  /** The dialog stays, ready for the next pin. */
  function onsubmit(event: SubmitEvent): void {
    const placed = id
    const refusal = canvas.workspace.tryEdit(
      'Place a pin',
      (design) => addPins(design, [makePin(id, pin.at, pin.net)]),
      {
        select: addedPins,
      },
    )
    outcome = refusal ? { tone: 'bad', text: refusal } : { tone: 'good', text: `Placed ${placed}.` }
    if (refusal) return
    canvas.revealPins([placed])
    ;(event.target as HTMLFormElement).querySelector('input')?.select()
  }
</script>

<Dialog title="Pin at coordinates" width={380} {onclose} {onsubmit}>
  <div class="row">
    {#each ['X', 'Y'] as label, i (label)}
      <CoordinateField
        {label}
        unit={design.units}
        value={shown(i, pin.at[i])}
        onchange={(value) => (pin.at[i] = shown(i, value))}
      />
    {/each}
  </div>
  <div class="row">
    <TextField label="Name" value={id} oncommit={(text) => void (id = text.trim())} />
    <NameField
      label="Net"
      placeholder="Unnamed net"
      names={canvas.workspace.wiredNets}
      value={pin.net}
      oncommit={(text) => void (pin.net = text.trim())}
    />
  </div>
  {#if outcome}<Notice tone={outcome.tone}>{outcome.text}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Done</Button>
    <Button variant="primary" type="submit">Place</Button>
  {/snippet}
</Dialog>
