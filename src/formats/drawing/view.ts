import { isEnabled, type ConstraintOf } from '../../constraints/kinds.ts'
import type { Design, Layout, Point, Unit } from '../../design/types.ts'
import { MILLIMETRES } from '../../design/units.ts'
import { type Box, boxAround } from '../../geometry/box.ts'

const ROUND_STEPS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8]

/** The largest of `steps` times a power of ten that is at most `value`. */
export function roundDown(value: number, steps = ROUND_STEPS): number {
  const power = 10 ** Math.floor(Math.log10(value))
  return Number((power * (steps.findLast((step) => step * power <= value) ?? 1)).toPrecision(2))
}

/** The largest round scale, such as 4:1 or 1:250, that is at most `scale`. */
export function roundScale(scale: number): number {
  if (scale >= 1) return roundDown(scale)
  const power = 10 ** Math.floor(Math.log10(1 / scale))
  return 1 / (power * (ROUND_STEPS.find((step) => step * power >= 1 / scale) ?? 10))
}

export type AreaKind = 'keepOut' | 'keepIn'

export function areasOf({ constraints }: Design, kind: AreaKind): ConstraintOf<AreaKind>[] {
  return constraints.filter((rule): rule is ConstraintOf<AreaKind> => rule.kind === kind && isEnabled(rule))
}

/** The box round all that is drawn of a design. */
export function extentOf(design: Design, layout?: Layout): Box {
  const points = [
    ...design.pins.map(({ x, y }): Point => [x, y]),
    ...(layout?.details ?? []).flatMap(({ bends = [] }) => bends),
    ...[...areasOf(design, 'keepOut'), ...areasOf(design, 'keepIn')].flatMap(({ polygon }) => polygon),
    ...(design.outline ?? []).flat(),
  ]
  return boxAround(points.length > 0 ? points : [[0, 0]])
}

/** Lays a design on paper, with the top left of its extent at `origin`. */
export class View {
  /** Paper length over real length. */
  readonly scale: number
  /** Millimetres of paper for one of the design's units. */
  readonly perUnit: number
  readonly units: Unit
  readonly width: number
  readonly height: number
  origin: Point = [0, 0]
  private readonly extent: Box
  private readonly mirrored: boolean

  constructor({ design, layout }: { design: Design; layout: Layout }, scale: number, mirrored = false) {
    this.scale = scale
    this.units = design.units
    this.perUnit = scale * MILLIMETRES[design.units]
    this.extent = extentOf(design, layout)
    this.width = (this.extent.maxX - this.extent.minX) * this.perUnit
    this.height = (this.extent.maxY - this.extent.minY) * this.perUnit
    this.mirrored = mirrored
  }

  place([x, y]: Point): Point {
    const { minX, maxX, minY } = this.extent
    return [
      this.origin[0] + (this.mirrored ? maxX - x : x - minX) * this.perUnit,
      this.origin[1] + (y - minY) * this.perUnit,
    ]
  }

  get scaleText(): string {
    const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en')
    return this.scale >= 1 ? `${figure(this.scale)}:1` : `1:${figure(1 / this.scale)}`
  }
}
