// What the LED formats have in common. Each pixel becomes a pin, named by its number. Y runs down.
import { LIMITS } from '../../../board/limits.ts'
import { formatNumber, listNames } from '../../../board/wording.ts'
import { tidy } from '../../../design/edits/edit.ts'
import { emptyDesign } from '../../../design/schema.ts'
import type { Unit } from '../../../design/types.ts'
import { UNITS } from '../../../design/units.ts'
import type { Content } from '../content.ts'
import { checkCoordinate, PinList, tooManyPins } from '../pinList.ts'
import { fault, quote, type Reading } from '../reading.ts'

export interface Scale {
  units: Unit
  /** The length of one of the file's steps. */
  step: number
}

/**
 * The size of a grid's cells: that which Spanwire's own export notes, as "25 mm", or else the user's. `hint` is
 * what else the file says of its size.
 */
export function gridScale(noted: unknown, place: string, reading: Reading, hint = ''): Scale {
  const { pitch, units: asked, into } = reading.options
  const [, figure, unit] = /^(\S+) (\w+)$/.exec(typeof noted === 'string' ? noted : '') ?? []
  const stated = UNITS.find((known) => known === unit)
  if (stated && !(Number(figure) > 0))
    throw fault(place, `the pitch ${quote(figure)} is not a number above 0`)
  if (stated) return { units: reading.units(stated), step: Number(figure) }
  const units = asked ?? into?.units ?? 'mm'
  reading.findings.grid = { width: false, ...reading.findings.grid, pitch: true }
  reading.findings.assumedUnits = units
  if (pitch === undefined)
    reading.warn(
      `the file has only a grid, so lengths count its cells until you give the pitch, the distance from cell to cell${hint} (--pitch)`,
    )
  return { units, step: pitch ?? 1 }
}

export class Pixels {
  /** For each number: the sums of its positions, how many it has, and the place of the first. */
  private readonly byNumber = new Map<number, { sums: number[]; count: number; place: string }>()

  add(number: number, position: number[], place: string): void {
    let pixel = this.byNumber.get(number)
    if (!pixel) {
      if (this.byNumber.size === LIMITS.pins) throw tooManyPins(place)
      this.byNumber.set(number, (pixel = { sums: [0, 0, 0], count: 0, place }))
    }
    for (let axis = 0; axis < position.length; axis++)
      pixel.sums[axis] += checkCoordinate(position[axis], place)
    pixel.count++
  }

  finish(name: string, { units, step }: Scale, reading: Reading): Content {
    const pixels = [...this.byNumber]
      .sort(([a], [b]) => a - b)
      .map(([number, { sums, count, place }]) => ({
        number,
        count,
        place,
        at: sums.map((sum) => sum / count),
      }))
    const repeated = pixels.filter(({ count }) => count > 1).map(({ number }) => String(number))
    if (repeated.length > 0)
      reading.warn(`a pixel that fills several cells is one pin, in their middle: ${listNames(repeated)}`)
    const skipped = pixels.find(({ number }, i) => i > 0 && number !== pixels[i - 1].number + 1)
    if (skipped)
      reading.warn(
        `the numbers skip before ${skipped.number}; a pixel that is not in the map is not wired, and is not counted in an export`,
      )

    const [across, down] = flatAxes(
      pixels.map(({ at }) => at),
      reading,
    )
    const list = new PinList()
    for (const { number, at, place } of pixels) {
      const [x, y] = [at[across], at[down]].map((value) =>
        step === 1 ? value : tidy(checkCoordinate(value * step, place)),
      )
      list.add(place, { id: String(number), x, y })
    }
    return {
      design: {
        ...emptyDesign(name || reading.name),
        units,
        pins: list.finish(reading),
        bench: { trade: 'led' },
      },
    }
  }
}

/** The two axes to keep. A map may lie flat in any of the three planes. */
function flatAxes(positions: number[][], reading: Reading): [number, number] {
  const spreads = [0, 1, 2].map((axis) => {
    const values = positions.map((position) => position[axis])
    return Math.max(...values) - Math.min(...values)
  })
  if (!(spreads[2] > 0)) return [0, 1]
  const level = spreads.indexOf(0)
  if (level >= 0) {
    reading.warn(`all pixels have the same ${'xy'[level]}, so their z is read in its place`)
    return level === 0 ? [2, 1] : [0, 2]
  }
  reading.warn(
    `the map has a third dimension, ${formatNumber(spreads[2])} deep, which is left out: wires are measured on the flat, so real ones will be longer, and exports are flat too`,
  )
  return [0, 1]
}
