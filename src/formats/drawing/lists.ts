// The tables of a PDF: the wires in the order to fit them, and the totals.
import { formatLength, formatNumber } from '../../board/wording.ts'
import { costUnit } from '../../design/claims.ts'
import { costFigure, decimalsFor, figure, lengthFigure } from '../../design/figures.ts'
import { costOf, isPriced } from '../../routes/layouts.ts'
import { branchWord } from '../coloring.ts'
import { type CutWire, measurable, showsLevels, stockCounts, totalToCut } from '../cutting.ts'
import type { Job } from '../write/job.ts'
import type { Column, Row, Table } from './tablePages.ts'

interface Field<Item> extends Column {
  of(item: Item, place: number): string | number | undefined
  /** How its figures are written, if they have a total. */
  summed?(value: number): string
}

/** Fields that are `false` do not apply. */
function tableOf<Item>(
  items: Item[],
  offered: (Field<NoInfer<Item>> | false)[],
  style: (item: Item, before?: Item) => Omit<Row, 'cells'>,
): Table {
  const fields = offered.filter((field) => field !== false)
  const rows = items.map((item, i): Row => {
    const cells = fields.map(({ of, summed = formatNumber }) => {
      const value = of(item, i) ?? ''
      return typeof value === 'string' ? value : summed(value)
    })
    return { cells, ...style(item, items[i - 1]) }
  })
  const totals = fields.map(
    ({ of, summed }) => summed?.(items.reduce((sum, item, i) => sum + Number(of(item, i)), 0)) ?? '',
  )
  totals[0] = 'Total'
  const columns = fields.map(({ title, isFigure, summed }) => ({ title, isFigure: isFigure ?? !!summed }))
  return { columns, rows: [...rows, { cells: totals, bold: true }] }
}

function lengthField({ design: { units } }: Job): Field<{ length: number }> {
  return { title: `Length (${units})`, of: ({ length }) => length, summed: (sum) => lengthFigure(sum, units) }
}

/** The lengths to cut are those that Build shows. */
function cutField<Item>({ design: { units }, wires }: Job, wiresOf: (item: Item) => CutWire[]): Field<Item> {
  const decimals = decimalsFor(wires.map(({ cutLength }) => measurable(cutLength, units)))
  return {
    title: `Cut (${units})`,
    of: (item) => totalToCut(wiresOf(item), units),
    summed: (sum) => figure(sum, decimals),
  }
}

function costField({ design, layout }: Job): Field<{ cost: number }> {
  return {
    title: costUnit(design) ? `Cost (${design.units})` : 'Cost',
    of: ({ cost }) => cost,
    summed: (sum) => costFigure(sum, design, costOf(layout)),
  }
}

export function wireTable(job: Job): Table {
  const { design, schedule, wires, coloring } = job
  const { bench } = design
  const { fed, cables, pins } = schedule
  const isLed = bench?.trade === 'led'
  const groupOf = (wire?: CutWire): unknown => (bench?.byLevel ? wire?.level : wire?.branch)
  return tableOf<CutWire>(
    wires,
    [
      { title: 'No.', of: (_, i) => i + 1, isFigure: true },
      wires.some(({ net }) => net) && { title: 'Net', of: ({ net }) => net },
      { title: 'From', of: ({ from }) => from },
      { title: 'To', of: ({ to }) => to },
      lengthField(job),
      cutField(job, (wire) => [wire]),
      wires.some(({ jumper }) => jumper) && { title: 'Jumper', of: ({ jumper }) => (jumper ? 'jumper' : '') },
      showsLevels(bench) && { title: 'Level', of: ({ level }) => level, isFigure: true },
      !!bench?.stock?.length && {
        title: 'Pre-cut',
        of: ({ stock }) => stock && `${formatNumber(stock.length)} ${stock.color}`,
      },
      fed && { title: 'Source', of: ({ source }) => source },
      (fed || isLed) && { title: branchWord(design), of: ({ branch }) => branch, isFigure: true },
      isLed && { title: 'To pixel', of: ({ to }) => pins.get(to)?.number, isFigure: true },
      fed && !isLed && { title: 'Place', of: ({ place }) => place, isFigure: true },
      fed && { title: 'Load', of: ({ load }) => load, isFigure: true },
      cables.length > 0 && { title: 'Cable', of: ({ cable }) => cable },
    ],
    (wire, before) => ({
      tick: true,
      color: coloring.wires[wire.index],
      starts: groupOf(wire) !== groupOf(before),
    }),
  )
}

export function allowancesNote({ design: { units }, options: { slack = 0, strip = 0 } }: Job): string {
  if (slack + strip === 0) return 'Cut lengths are rounded up, and allow nothing for slack or stripping.'
  return `Cut lengths add ${formatLength(slack, units)} of slack and ${formatLength(strip, units)} to strip at each end, and are rounded up.`
}

/** By cable, by branch and by pre-cut length, where there are any. */
export function totalTables(job: Job): Table[] {
  const { design, schedule, wires, coloring } = job
  const colorOf = (by: string, key: string): string | undefined =>
    coloring.by === by ? coloring.legend.find((entry) => entry.key === key)?.color : undefined
  const tables: Table[] = []
  if (schedule.cables.length > 0) {
    tables.push(
      tableOf(
        schedule.cables,
        [
          { title: 'Cable', of: ({ name }) => name },
          { title: 'Wires', of: (total) => total.wires, summed: String },
          lengthField(job),
          cutField(job, ({ name }) => wires.filter(({ cable }) => cable === name)),
          costField(job),
        ],
        ({ name }) => ({ color: colorOf('cable', name) }),
      ),
    )
  }
  if (schedule.fed) {
    tables.push(
      tableOf(
        schedule.branches,
        [
          { title: branchWord(design), of: ({ number }) => number },
          wires.some(({ net }) => net) && { title: 'Net', of: ({ net }) => net },
          { title: 'Source', of: ({ source }) => source },
          { title: 'First pin', of: ({ pins }) => pins[0] },
          {
            title: 'Pins',
            of: ({ pins }) => pins.filter((id) => schedule.pins.has(id)).length,
            summed: String,
          },
          { title: 'Load', of: ({ load }) => load, summed: formatNumber },
          lengthField(job),
          isPriced(design) && costField(job),
        ],
        ({ number }) => ({ color: colorOf('branch', String(number)) }),
      ),
    )
  }
  const stock = design.bench?.stock ?? []
  if (stock.length > 0) {
    const counts = stockCounts(wires, stock).map((count, i) => ({ count, kind: stock.at(i) }))
    tables.push(
      tableOf(
        counts.filter(({ count }) => count > 0),
        [
          {
            title: 'Pre-cut wire',
            of: ({ kind }) => (kind ? formatLength(kind.length, design.units) : 'Longer: cut to length'),
          },
          { title: 'Colour', of: ({ kind }) => kind?.color },
          { title: 'Wires', of: ({ count }) => count, summed: String },
        ],
        () => ({ tick: true }),
      ),
    )
  }
  return tables
}
