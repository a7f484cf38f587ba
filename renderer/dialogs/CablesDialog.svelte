<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus'
  import Plus from '@lucide/svelte/icons/plus'
  import { untrack } from 'svelte'
  import { InputError } from '../../src/board/inputError.ts'
  import { LIMITS } from '../../src/board/limits.ts'
  import { setCables } from '../../src/design/edits/laying.ts'
  import type { Cable } from '../../src/design/types.ts'
  import { readCableTable } from '../../src/formats/read/cableTable.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import IconButton from '../ui/IconButton.svelte'
  import { messageOf } from '../ui/messageOf.ts'
  import Notice from '../ui/Notice.svelte'
  import { readNumber, writeNumber } from '../ui/numberText.ts'

  type Row = Record<keyof Cable, string>
  const { canvas, onclose }: { canvas: CanvasState; onclose(): void } = $props()
  const { cables = [], units } = untrack(() => canvas.doc.design)
  const COLUMNS = [
    ['name', 'Name'],
    ['capacity', 'Capacity'],
    ['price', `Price per ${units}`],
  ] as const
  const rowOf = ({ name = '', capacity, price }: Partial<Cable>): Row => ({
    name,
    capacity: writeNumber(capacity),
    price: writeNumber(price),
  })
  let rows = $state((cables.length > 0 ? cables : [{}, {}]).map(rowOf))
  let fault = $state<string>()

  function cablesOf(row: Row, i: number): Cable[] {
    if (Object.values(row).every((text) => text.trim() === '')) return []
    const amount = (column: 'capacity' | 'price'): number => {
      // A figure that is left as it was keeps the digits that are not shown.
      const number =
        cables.find((cable) => writeNumber(cable[column]) === row[column])?.[column] ??
        readNumber(row[column], {})
      if (typeof number === 'string') throw new InputError(`The ${column} of cable ${i + 1}: ${number}`)
      return number
    }
    return [{ name: row.name.trim(), capacity: amount('capacity'), price: amount('price') }]
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    if (!/[\t\n]/.test(text.trim())) return
    event.preventDefault()
    try {
      rows = readCableTable(text).map(rowOf)
      fault = undefined
    } catch (error) {
      fault = `The pasted table was not taken: ${messageOf(error)}.`
    }
  }

  function onsubmit(): void {
    fault = canvas.workspace.tryEdit('Change the cables', (design) =>
      setCables(design, rows.flatMap(cablesOf)),
    )
    if (!fault) onclose()
  }
</script>

<svelte:document {onpaste} />

<Dialog title="Cables" width={480} {onclose} {onsubmit}>
  <p class="muted">
    Each wire is made of the cheapest cable that carries its load. A pin's load is 1 unless you change it, so
    a capacity of 5 feeds five pins.
  </p>
  <div class="grid">
    {#each COLUMNS as [column, label] (column)}<span class="muted small" aria-hidden="true">
        {label}
      </span>{/each}
    <span></span>
    {#each rows as row, i (row)}
      {#each COLUMNS as [column, label] (column)}
        <input
          aria-label="{label} of cable {i + 1}"
          inputmode={column === 'name' ? 'text' : 'decimal'}
          spellcheck="false"
          bind:value={row[column]}
        />
      {/each}
      <IconButton icon={Minus} label="Remove cable {i + 1}" onclick={() => rows.splice(i, 1)} />
    {/each}
  </div>
  <div class="row">
    <Button icon={Plus} disabled={rows.length >= LIMITS.cables} onclick={() => rows.push(rowOf({}))}>
      Add a cable
    </Button>
    <span class="muted small">or paste the table from a spreadsheet</span>
  </div>
  {#if fault}<Notice tone="bad">{fault}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Use these cables</Button>
  {/snippet}
</Dialog>

<style>
  .grid {
    display: grid;
    grid-template-columns: 2fr 1fr 1fr auto;
    align-items: center;
    gap: 6px;
  }
  input {
    width: 100%;
  }
</style>
