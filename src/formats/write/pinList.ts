import { csvText } from './csv.ts'
import type { Job } from './job.ts'

/** A pin a row, string by string in the order of wiring. Mirrored, X is taken from the other side. */
export function pinListCsv({ design, schedule, options }: Job): string {
  const pins = new Map(design.pins.map((pin) => [pin.id, pin]))
  const xs = design.pins.map(({ x }) => x)
  const sides = Math.min(...xs) + Math.max(...xs)
  const rows = [...schedule.pins].map(([id, { branch, number }]) => {
    const { x, y, net } = pins.get(id)!
    const position = [options.mirrored ? sides - x : x, design.frame?.yUp ? -y : y]
    return [branch, number, id, ...position, design.units, net, schedule.branches[branch - 1].source]
  })
  return csvText([['string', 'number', 'id', 'x', 'y', 'unit', 'net', 'source'], ...rows], options.decimal)
}
