import { isPriced } from '../../routes/layouts.ts'
import { type CutWire, showsLevels } from '../cutting.ts'
import { type Cell, csvText } from './csv.ts'
import type { Job } from './job.ts'

type Columns = Record<string, (wire: CutWire) => Cell>

/** Totals are columns, not rows, so that every row is a wire and a column's sum stays true. */
function columnsOf({ design, schedule, standing }: Job): Columns {
  const { bench, jumperCost, routing = 'straight' } = design
  const cables = new Map(schedule.cables.map((total) => [total.name, total]))
  const groups: [applies: unknown, Columns][] = [
    // Programs count on these seven, in this order.
    [
      true,
      {
        net: ({ net }) => net,
        from: ({ from }) => from,
        to: ({ to }) => to,
        length: ({ length }) => length,
        'cut length': ({ cutLength }) => cutLength,
        unit: () => design.units,
        layout: () => standing,
      },
    ],
    [routing !== 'straight', { bends: ({ path }) => path.length - 2 }],
    [jumperCost, { jumper: ({ jumper }) => (jumper ? 'yes' : 'no') }],
    [
      schedule.fed || bench?.trade === 'led',
      {
        source: ({ source }) => source,
        branch: ({ branch }) => branch,
        place: ({ place }) => place,
        load: ({ load }) => load,
      },
    ],
    [cables.size, { cable: ({ cable }) => cable }],
    [isPriced(design), { cost: ({ cost }) => cost }],
    [
      schedule.fed,
      {
        'branch total length': ({ branch }) => schedule.branches[branch - 1].length,
        'branch total load': ({ branch, source }) => source && schedule.branches[branch - 1].load,
      },
    ],
    [
      cables.size,
      {
        'cable total length': ({ cable = '' }) => cables.get(cable)?.length,
        'cable total cost': ({ cable = '' }) => cables.get(cable)?.cost,
      },
    ],
    [showsLevels(bench), { level: ({ level }) => level }],
    [
      bench?.stock?.length,
      { 'pre-cut length': ({ stock }) => stock?.length, 'pre-cut colour': ({ stock }) => stock?.color },
    ],
  ]
  return Object.assign({}, ...groups.map(([applies, columns]) => (applies ? columns : {})))
}

/** A wire a row, in the order to fit them. */
export function cutListCsv(job: Job): string {
  const columns = columnsOf(job)
  const rows = job.wires.map((wire) => Object.values(columns).map((cell) => cell(wire)))
  return csvText([Object.keys(columns), ...rows], job.options.decimal)
}
