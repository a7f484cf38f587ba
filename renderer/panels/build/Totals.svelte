<script lang="ts">
  import { formatNumber } from '../../../src/board/wording.ts'
  import { lengthFigure, moneyFigure } from '../../../src/design/figures.ts'
  import type { Design } from '../../../src/design/types.ts'
  import { branchWord, type Coloring } from '../../../src/formats/coloring.ts'
  import type { Schedule } from '../../../src/formats/schedule.ts'
  import Swatch from './Swatch.svelte'

  const { design, schedule, coloring }: { design: Design; schedule: Schedule; coloring: Coloring } = $props()
  const { cables, branches, fed } = $derived(schedule)
  const colors = $derived(new Map(coloring.legend.map(({ key, color }) => [`${coloring.by} ${key}`, color])))
  const length = (value: number): string => lengthFigure(value, design.units)
  const sum = <Name extends string>(items: Record<Name, number>[], name: Name): number =>
    items.reduce((total, item) => total + item[name], 0)
  const totalCost = $derived(sum(cables, 'cost'))
  const cost = (value: number): string => moneyFigure(value, totalCost)
</script>

{#snippet cells(name: string, key: string, figures: string[])}
  <tr>
    <th scope="row" title={name}>
      {#if colors.has(key)}<Swatch color={colors.get(key)} />{/if}{name}
    </th>
    {#each figures as figure, i (i)}<td class="number">{figure}</td>{/each}
  </tr>
{/snippet}

{#snippet head(titles: string[])}
  <thead class="muted small">
    <tr>
      {#each titles as title, i (title)}<th scope="col" class:number={i > 0}>{title}</th>{/each}
    </tr>
  </thead>
{/snippet}

{#if cables.length > 0}
  <div class="section">
    <table aria-label="Totals by cable">
      {@render head(['Cable', 'Wires', `Length, ${design.units}`, 'Cost'])}
      <tbody>
        {#each cables as cable (cable.name)}
          {@render cells(cable.name, `cable ${cable.name}`, [
            String(cable.wires),
            length(cable.length),
            cost(cable.cost),
          ])}
        {/each}
      </tbody>
      <tfoot>
        {@render cells('Total', '', [
          String(sum(cables, 'wires')),
          length(sum(cables, 'length')),
          cost(totalCost),
        ])}
      </tfoot>
    </table>
  </div>
{/if}
{#if fed}
  <div class="section">
    <table aria-label="Totals by {branchWord(design).toLowerCase()}">
      {@render head([branchWord(design), 'Pins', 'Load', `Length, ${design.units}`])}
      <tbody>
        {#each branches as branch (branch.number)}
          {@const { number, source, net, pins, load } = branch}
          {@render cells(
            `${number}${source === undefined ? `, ${net}` : ` from ${source}`}`,
            `branch ${number}`,
            [
              String(pins.filter((id) => schedule.pins.has(id)).length),
              formatNumber(load),
              length(branch.length),
            ],
          )}
        {/each}
      </tbody>
      <tfoot>
        {@render cells('Total', '', [
          String(schedule.pins.size),
          formatNumber(sum(branches, 'load')),
          length(sum(branches, 'length')),
        ])}
      </tfoot>
    </table>
  </div>
{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th {
    font-weight: inherit;
  }
  th:first-child {
    width: 100%;
    max-width: 0;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .number {
    padding: 3px 0 3px 12px;
  }
  thead {
    border-bottom: 1px solid var(--border);
  }
  tfoot {
    border-top: 1px solid var(--border);
    font-weight: 600;
  }
</style>
