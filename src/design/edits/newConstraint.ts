import { boxAround } from '../../geometry/box.ts'
import type { KindName } from '../../constraints/kinds.ts'
import { InputError } from '../../board/inputError.ts'
import type { Constraint, Design, Pin, Point, Wire } from '../types.ts'
import { rectangle } from './constraints.ts'
import { distance, roughly, shifted, snapped } from './edit.ts'
import { borderOf, holdsMostPins } from './outline.ts'
import { positionOf } from './pins.ts'

/** What the user is looking at, from which a new constraint takes its first values. */
export interface Surroundings {
  pin?: Pin
  wire?: Wire
  /** The middle of the view, and its shorter side. */
  centre: Point
  span: number
  gridStep: number
}

/** Sources are left out, so that a controller can start several strings. */
export const DAISY_CHAIN: Constraint = { kind: 'maxDegree', max: 2, exceptSources: true }

/** A square in view, near the middle. It covers no pin if it can help it, as that would leave no wiring. */
function freeSquare(pins: Pin[], { centre, span, gridStep }: Surroundings): Point[] {
  const steps = [0, 1, -1, 2, -2, 3, -3]
  const middles = steps
    .flatMap((i) => steps.map((j) => snapped(shifted(centre, [(i * span) / 10, (j * span) / 10]), gridStep)))
    .sort((a, b) => distance(a, centre) - distance(b, centre))
  const squares = [10, 20, 40].flatMap((share) =>
    middles.map((middle) => ({ middle, half: Math.ceil(span / share / gridStep) * gridStep })),
  )
  const { middle, half } =
    squares.find(({ middle, half }) =>
      pins.every(({ x, y }) => Math.max(Math.abs(x - middle[0]), Math.abs(y - middle[1])) > half),
    ) ?? squares[0]
  return rectangle(shifted(middle, [-half, -half]), shifted(middle, [half, half]))
}

/** What a new path or branch rule is about: every marked source, or else the selected pin, or else the first. */
function feedNear({ pins }: Design, selected?: Pin): { named: { source?: string }; from: Pin; fed: Pin[] } {
  const marked = pins.find(({ source }) => source)
  const from = marked ?? selected ?? pins.at(0)
  if (!from) throw new InputError('Place a pin first: this constraint needs one as its source.')
  const fed = pins.filter((pin) => pin !== from && !pin.source && (pin.net ?? '') === (from.net ?? ''))
  return { named: marked ? {} : { source: from.id }, from, fed }
}

/** A constraint of this kind with values that suit the design's size. */
export function newConstraint(kind: KindName, design: Design, near: Surroundings): Constraint {
  const { span, gridStep } = near
  switch (kind) {
    case 'maxDegree':
      return { kind, max: 2 }
    case 'minSpacing':
    case 'pinClearance':
      return { kind, distance: Number((gridStep / 2.54).toPrecision(1)) }
    case 'noCrossings':
      return { kind }
    case 'minAngle':
      return { kind, degrees: 60 }
    case 'wireLength':
      return { kind, max: roughly(span) }
    case 'maxParallelRun':
      return { kind, distance: gridStep, max: roughly(5 * gridStep) }
    case 'keepIn': {
      const border = borderOf(design.outline)
      if (border && holdsMostPins(border, design.pins)) return { kind, polygon: border }
      const { minX, minY, maxX, maxY } = boxAround([near.centre, ...design.pins.map(positionOf)])
      const box = rectangle(
        shifted([minX, minY], [-gridStep, -gridStep]),
        shifted([maxX, maxY], [gridStep, gridStep]),
      )
      return { kind, polygon: box }
    }
    case 'keepOut':
      return { kind, polygon: freeSquare(design.pins, near) }
    case 'required':
    case 'forbidden':
      return { kind, wires: near.wire ? [near.wire] : [] }
    case 'maxPathLength': {
      const { named, from, fed } = feedNear(design, near.pin)
      const reach = fed.reduce((most, pin) => Math.max(most, distance(positionOf(from), positionOf(pin))), 0)
      return { kind, ...named, max: roughly(1.5 * (reach || span)) }
    }
    case 'maxHops':
    case 'maxBranchPins': {
      const { named, fed } = feedNear(design, near.pin)
      return { kind, ...named, max: Math.max(1, Math.ceil(fed.length / 2)) }
    }
  }
}
