import { csvText } from './csv.ts'
import type { Job } from './job.ts'

/** A wire a row, in wiring order. */
export function cutListCsv({ design, wires, standing, options }: Job): string {
  const rows = wires.map(({ net, from, to, length, cutLength }) => [
    net,
    from,
    to,
    length,
    cutLength,
    design.units,
    standing,
  ])
  return csvText([['net', 'from', 'to', 'length', 'cut length', 'unit', 'layout'], ...rows], options.decimal)
}
