import type { Brush } from './brush.ts'
import type { Palette } from './palette.ts'

/** The browser takes long over a text that it has not laid out before, so a frame takes on only so many. */
export const MOST_NEW_NAMES = 32

export interface Font {
  size: number
  weight: number
}

/** By palette, since that is read again when the typeface has come. */
const known = new WeakMap<Palette, Map<string, number>>()

/** Measures the names of one picture. */
export class NameWidths {
  /** Some name has to wait for a later frame. */
  deferred = false
  private allowance: number
  private readonly widths: Map<string, number>
  private readonly brush: Brush

  constructor(brush: Brush, allowance: number) {
    this.allowance = allowance
    this.brush = brush
    this.widths = known.get(brush.palette) ?? new Map()
    known.set(brush.palette, this.widths)
  }

  /** Nothing, for a name that has to wait. */
  of(name: string, { size, weight }: Font): number | undefined {
    const key = `${weight} ${size} ${name}`
    if (this.widths.has(key)) return this.widths.get(key)
    if (this.allowance-- > 0) {
      this.brush.useFont(size, weight, 'left')
      this.widths.set(key, this.brush.context.measureText(name).width)
    } else this.deferred = true
    return this.widths.get(key)
  }
}
