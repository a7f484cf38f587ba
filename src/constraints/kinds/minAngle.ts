import type { Board } from '../../board/board.ts'
import { formatNumber } from '../../board/wording.ts'
import { PointIndex } from '../../geometry/pointIndex.ts'
import { angleBetween } from '../../geometry/segments.ts'
import type { Route } from '../../routes/route.ts'
import { type Kind, NETS_FIELD, type Scoped } from '../rule.ts'

export interface MinAngle extends Scoped {
  kind: 'minAngle'
  degrees: number
}

/** Rounding turns a wire by no more than this many radians, unless its pins are twins. */
const BLUR = 1e-5

/** Whether two pins of a net may be so close that rounding blurs a wire's direction by 0.001 degrees. */
function hasTwins(board: Board, net: number): boolean {
  const close = board.tolerance / BLUR
  const pins = board.netPins[net]
  const index = new PointIndex(
    pins.map((pin) => board.x[pin]),
    pins.map((pin) => board.y[pin]),
  )
  return pins.some((_, i) => index.hasNeighbour(i, close))
}

export const minAngle: Kind<MinAngle> = {
  kind: 'minAngle',
  title: 'Angle at a pin',
  help: 'Two wires that end at one pin leave it at least this far apart.',
  fields: [{ name: 'degrees', type: 'angle', label: 'Smallest angle', looser: 'down' }, NETS_FIELD],
  summarize: ({ degrees }) => `an angle of at least ${formatNumber(degrees)}°`,
  compile({ degrees, nets }, board) {
    const { x, y } = board
    const inScope = board.scope(nets)
    const angleAt = (pin: number, wire: Route, other: Route): number => {
      const { points: p } = wire
      const { points: q } = other
      const i = wire.afterPin(pin)
      const j = other.afterPin(pin)
      return angleBetween(p[i] - x[pin], p[i + 1] - y[pin], q[j] - x[pin], q[j + 1] - y[pin])
    }
    const blurAt = (pin: number, wire: Route): number => {
      const at = wire.afterPin(pin)
      const firstRun = Math.sqrt((wire.points[at] - x[pin]) ** 2 + (wire.points[at + 1] - y[pin]) ** 2)
      // `mostAtPin` counts on this cap, however soon a wire bends.
      return Math.min(board.noise / firstRun, Math.max(BLUR, board.noise / wire.length))
    }
    return {
      pair: {
        reach: -1,
        covers: (net, other) => net === other && inScope(net),
        mostAtPin(net) {
          // The wires share out a full turn, unless some are too short to have a sharp direction.
          const most = Math.floor(360 / (degrees - 1e-3))
          return most > 0 && most < 4 && inScope(net) && !hasTwins(board, net) ? most : Infinity
        },
        clashes(wire, other) {
          const pin = wire.commonPin(other)
          if (pin < 0) return false
          const shortfall = degrees - angleAt(pin, wire, other)
          if (shortfall <= 1e-9) return false
          // A wire of no length has no direction, and a short one's is blurred by its coordinates' rounding.
          const shorter = Math.min(wire.length, other.length)
          if (shorter <= board.tolerance) return false
          if (shortfall > (Math.max(BLUR, board.noise / shorter) * 180) / Math.PI) return true
          return shortfall > (Math.max(blurAt(pin, wire), blurAt(pin, other)) * 180) / Math.PI
        },
        describe(wire, other, names) {
          const pin = wire.commonPin(other)
          const actual = angleAt(pin, wire, other)
          return {
            message: `${names} leave ${board.ids[pin]} ${formatNumber(actual)}° apart, less than ${formatNumber(degrees)}°`,
            at: board.point(pin),
            limit: degrees,
            actual,
          }
        },
      },
    }
  },
}
