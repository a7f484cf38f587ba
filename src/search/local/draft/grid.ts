import type { NetGroup } from '../../core/netGroup.ts'

const PINS_A_CELL = 2

/** Lines that part the pins evenly, however they cluster, and lie more than `apart` from each other. */
function linesThrough(values: Float64Array, apart: number): number[] {
  const sorted = values.slice().sort()
  const stride = Math.ceil(Math.sqrt(PINS_A_CELL * sorted.length))
  const lines = [-Infinity]
  for (let i = stride; i < sorted.length; i += stride) {
    // Wires often run along a row of pins, so a line goes between rows.
    let next = i
    while (next < sorted.length - 1 && sorted[next] === sorted[i - 1]) next++
    const line = (sorted[i - 1] + sorted[next]) / 2
    if (line > lines.at(-1)! + apart) lines.push(line)
  }
  return [...lines, Infinity]
}

function stripOf(lines: number[], value: number): number {
  let [low, high] = [0, lines.length - 1]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (lines[middle] <= value) low = middle
    else high = middle
  }
  return low
}

/** Cuts the plane into cells, so that any two wires that can clash have a cell in common. */
export class Grid {
  readonly cellCount: number
  private readonly netGroup: NetGroup
  private readonly columns: number[]
  private readonly rows: number[]
  private readonly margin: number
  private readonly sparesJumpers: boolean

  constructor(netGroup: NetGroup) {
    const { reach, board, pairRules } = netGroup.rules
    this.netGroup = netGroup
    this.margin = reach / 2 + 4 * board.tolerance
    this.columns = linesThrough(netGroup.x, reach)
    this.rows = linesThrough(netGroup.y, reach)
    this.sparesJumpers = pairRules.every((rule) => rule.sparesJumpers)
    this.cellCount = reach < 0 ? netGroup.pinCount : this.columns.length * this.rows.length
  }

  cellsOf(a: number, b: number, form: number): number[] {
    const { netGroup, columns, rows, margin } = this
    // Where only wires with a common pin can clash, the cells are the pins.
    if (netGroup.rules.reach < 0) return [a, b]
    const { points, jumper, isBent } = netGroup.route(a, b, form)
    const cells: number[] = []
    if (jumper && this.sparesJumpers) return cells
    for (let i = 2; i < points.length; i += 2) {
      const [left, right] = points[i - 2] <= points[i] ? [i - 2, i] : [i, i - 2]
      const [x, y] = [points[left], points[left + 1]]
      const [width, rise] = [points[right] - x, points[right + 1] - y]
      for (let column = stripOf(columns, x - margin); columns[column] <= x + width + margin; column++) {
        const enters = y + rise * (width > 0 ? Math.max(0, (columns[column] - margin - x) / width) : 0)
        const leaves = y + rise * (width > 0 ? Math.min(1, (columns[column + 1] + margin - x) / width) : 1)
        const last = Math.max(enters, leaves) + margin
        for (let row = stripOf(rows, Math.min(enters, leaves) - margin); rows[row] <= last; row++)
          cells.push(column * rows.length + row)
      }
    }
    return isBent ? [...new Set(cells)] : cells
  }
}
