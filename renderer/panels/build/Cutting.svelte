<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus'
  import X from '@lucide/svelte/icons/x'
  import { LIMITS } from '../../../src/board/limits.ts'
  import { plural } from '../../../src/board/wording.ts'
  import { type Bench, MOST_STOCK_LENGTHS, STOCK_COLORS, type StockWire } from '../../../src/design/bench.ts'
  import { tidy } from '../../../src/design/edits/edit.ts'
  import { lengthText, trimmed } from '../../../src/design/figures.ts'
  import type { Design } from '../../../src/design/types.ts'
  import { stockCounts, suggestStock, totalToCut } from '../../../src/formats/cutting.ts'
  import Button from '../../ui/Button.svelte'
  import Checkbox from '../../ui/Checkbox.svelte'
  import Field from '../../ui/Field.svelte'
  import IconButton from '../../ui/IconButton.svelte'
  import NumberField from '../../ui/NumberField.svelte'
  import AllowanceFields from './AllowanceFields.svelte'
  import { type Step, stockColor } from './steps.ts'
  import Swatch from './Swatch.svelte'

  interface Props {
    design: Design
    steps: Step[]
    onchange(label: string, changes: Bench): void
  }
  const { design, steps, onchange }: Props = $props()
  const { units } = $derived(design)
  const { trade, slack, strip, stock = [] } = $derived(design.bench ?? {})
  const counts = $derived(stockCounts(steps, stock))
  const total = $derived(trimmed(lengthText(totalToCut(steps, units), units)))

  const setStock = (stock: StockWire[]): void => onchange('Change the pre-cut wires', { stock })
  const change = (place: number, changes: Partial<StockWire>): void =>
    setStock(stock.map((kind, i) => (i === place ? { ...kind, ...changes } : kind)))

  /** One more step of the size that the longest two differ by. */
  function add(): void {
    const [longest, next = 0] = stock.map(({ length }) => length).sort((a, b) => b - a)
    const color = STOCK_COLORS.find((color) => stock.every((kind) => kind.color !== color)) ?? STOCK_COLORS[0]
    setStock([...stock, { length: tidy(Math.min(LIMITS.coordinate, 2 * longest - next)), color }])
  }
</script>

<div class="section">
  <Field label="Offer the options and exports for">
    <select bind:value={() => trade, (trade) => onchange('Change the kind of work', { trade })}>
      <option value={undefined}>Any wiring</option>
      <option value="board">A board</option>
      <option value="led">An LED string</option>
      <option value="site">A site</option>
      <option value="panel">A panel</option>
    </select>
  </Field>
  <AllowanceFields
    {units}
    {slack}
    {strip}
    onchange={(changes) => onchange('Change the cut lengths', changes)}
  />
  <p class="muted">
    Each wire is cut with its slack and two stripped ends: {total} in all.
  </p>
</div>
{#if trade === 'board' || stock.length > 0}
  <div class="section">
    <Checkbox
      label="Use pre-cut wires"
      bind:checked={() => stock.length > 0, (on) => setStock(on ? suggestStock(steps, units) : [])}
    />
    {#if stock.length > 0}
      <p class="muted">Enter the lengths that you have, from end to end.</p>
      <ul aria-label="Pre-cut wires">
        {#each stock as kind, i (i)}
          <li>
            <Swatch edged color={stockColor(kind)} />
            <NumberField
              label="Length of pre-cut wire {i + 1}"
              hideLabel
              unit={units}
              min={0}
              max={LIMITS.coordinate}
              value={kind.length}
              onchange={(length) => (length > 0 ? change(i, { length }) : setStock(stock.toSpliced(i, 1)))}
            />
            <select
              aria-label="Colour of pre-cut wire {i + 1}"
              bind:value={() => kind.color, (color) => change(i, { color })}
            >
              {#each STOCK_COLORS as color (color)}<option>{color}</option>{/each}
            </select>
            <span class="number">{plural(counts[i], 'wire')}</span>
            <IconButton
              icon={X}
              label="Remove pre-cut wire {i + 1}"
              onclick={() => setStock(stock.toSpliced(i, 1))}
            />
          </li>
        {/each}
      </ul>
      {#if counts[stock.length] > 0}
        <p>Longer than these, and so to cut: {plural(counts[stock.length], 'wire')}.</p>
      {/if}
      <Button icon={Plus} disabled={stock.length >= MOST_STOCK_LENGTHS} onclick={add}>Add a length</Button>
    {/if}
  </div>
{/if}

<style>
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) 84px 62px auto;
    align-items: center;
    gap: 6px;
  }
  li + li {
    margin-top: 6px;
  }
</style>
