import { boxAround } from '../../geometry/box.ts'
import type { KindName } from '../../constraints/kinds.ts'
import { InputError } from '../../board/inputError.ts'
import type { Constraint, Design, Pin, Point, Wire } from '../types.ts'
import { rectangle } from './constraints.ts'
import { distance, shifted, snapped } from './edit.ts'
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

const roughly = (value: number): number => Number(value.toPrecision(2))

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

/** A constraint of this kind with values that suit the design's size. */
export function newConstraint(kind: KindName, design: Design, near: Surroundings): Constraint {
  const { span, gridStep } = near
  const netFromSource = (): { source: Pin; others: Pin[] } => {
    const source = near.pin ?? design.pins.at(0)
    if (!source) throw new InputError('Place a pin first: this constraint needs one as its source.')
    return {
      source,
      others: design.pins.filter((pin) => pin !== source && (pin.net ?? '') === (source.net ?? '')),
    }
  }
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
      const { minX, minY, maxX, maxY } = boxAround([near.centre, ...design.pins.map(positionOf)])
      return {
        kind,
        polygon: rectangle([minX - gridStep, minY - gridStep], [maxX + gridStep, maxY + gridStep]),
      }
    }
    case 'keepOut':
      return { kind, polygon: freeSquare(design.pins, near) }
    case 'required':
    case 'forbidden':
      return { kind, wires: near.wire ? [near.wire] : [] }
    case 'maxPathLength': {
      const { source, others } = netFromSource()
      const reach = others.reduce(
        (most, pin) => Math.max(most, distance(positionOf(source), positionOf(pin))),
        0,
      )
      return { kind, source: source.id, max: roughly(1.5 * (reach || span)) }
    }
    case 'maxHops':
    case 'maxBranchPins': {
      const { source, others } = netFromSource()
      return { kind, source: source.id, max: Math.max(1, Math.ceil(others.length / 2)) }
    }
  }
}
