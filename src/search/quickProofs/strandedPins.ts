// Pins that no wire can leave. A route starts at its pin, so no bend helps.
import Flatbush from 'flatbush'
import type { Board } from '../../board/board.ts'
import { listNames, plural } from '../../board/wording.ts'
import type { Steps } from '../../board/steps.ts'
import { type ConstraintOf, KINDS } from '../../constraints/kinds.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import { boxAround } from '../../geometry/box.ts'
import { PointIndex } from '../../geometry/pointIndex.ts'
import { pointToPolyline } from '../../geometry/polylines.ts'
import { Region } from '../../geometry/region.ts'
import { needsWire, type Proof } from './proof.ts'

export type Area = ConstraintOf<'keepOut' | 'keepIn'>

/** A pin on the wrong side of an area's border, and how far it is from it. */
export interface Stray {
  pin: number
  distance: number
}

/** A wire is judged at points along it, so its pin must be over the border by more than the tolerance. */
const CLEARLY = 4
/** Corners looked at between two pauses, and about how many it takes to place a pin. */
const CORNERS_A_STEP = 5000
const CORNERS_A_TEST = 20

/** Those of `pins` that are inside a keep-out or outside a keep-in that bears on them, farthest first. */
export function* straysOf(
  board: Board,
  { kind, polygon, nets }: Area,
  pins: Iterable<number>,
): Steps<Stray[]> {
  const inScope = board.scope(nets)
  const wrongSide = new Region(polygon, kind === 'keepOut' ? 'inside' : 'outside', CLEARLY * board.tolerance)
  const border = Float64Array.from([...polygon, polygon[0]].flat())
  const strays: Stray[] = []
  let corners = 0
  for (const pin of pins) {
    const [x, y] = board.point(pin)
    const isStray = inScope(board.netOf[pin]) && wrongSide.holds(x, y)
    if (isStray) strays.push({ pin, distance: pointToPolyline(x, y, border) })
    if ((corners += isStray ? polygon.length : CORNERS_A_TEST) < CORNERS_A_STEP) continue
    corners = 0
    yield
  }
  return strays.sort((p, q) => q.distance - p.distance)
}

/** An area holds for jumpers too. */
export function* strayPinsProof({ board, wireRules }: Rulebook): Proof {
  const areas = wireRules.flatMap(({ constraint }) => ('polygon' in constraint ? constraint : []))
  const pins = areas.length > 0 ? [...board.ids.keys()].filter((pin) => needsWire(board, pin)) : []
  if (pins.length === 0) return undefined
  const index = new Flatbush(pins.length)
  for (const pin of pins) index.add(board.x[pin], board.y[pin])
  index.finish()
  for (const area of areas) {
    const { minX, minY, maxX, maxY } = boxAround(area.polygon)
    const suspects =
      area.kind === 'keepIn'
        ? pins
        : index
            .search(minX, minY, maxX, maxY)
            .sort((p, q) => p - q)
            .map((place) => pins[place])
    const strays = yield* straysOf(board, area, suspects)
    if (strays.length > 0) return describeStrays(board, area, strays)
    yield
  }
  return undefined
}

function describeStrays(board: Board, area: Area, strays: Stray[]): string {
  const where = `${area.kind === 'keepOut' ? 'inside' : 'outside'} ${KINDS[area.kind].summarize(area, board.units)}`
  const [{ pin, distance }] = strays
  if (strays.length === 1) return `${board.ids[pin]} is ${board.lengthText(distance)} ${where}`
  const each = strays.map(({ pin, distance }) => `${board.ids[pin]} by ${board.lengthText(distance)}`)
  return `${plural(strays.length, 'pin')} are ${where}: ${listNames(each)}`
}

/**
 * If a pin is within the clearance of another, every wire at either must end at the other. That wires them only
 * if they are a net of two, or if one is a source that can leave the rest to another. A jumper is spared.
 */
export function* clearanceProof({ board, routes, wireRules }: Rulebook): Proof {
  const clearances = wireRules.flatMap(({ constraint }) =>
    constraint.kind === 'pinClearance' ? constraint : [],
  )
  if (clearances.length === 0 || routes.jumperCost > 0 || board.pinCount === 0) return undefined
  const widest = new Float64Array(board.netNames.length)
  for (const { distance, nets } of clearances) {
    for (const net of nets ? board.nets(nets) : widest.keys()) widest[net] = Math.max(widest[net], distance)
    yield
  }
  const index = new PointIndex(board.x, board.y)
  for (let pin = 0; pin < board.pinCount; pin++) {
    if (pin % 64 === 0) yield
    const net = board.netOf[pin]
    const reach = widest[net] - CLEARLY * board.tolerance
    if (reach <= 0 || !needsWire(board, pin)) continue
    const mayPair = (other: number): boolean =>
      board.netOf[other] === net && (board.netPins[net].length === 2 || !needsWire(board, other))
    const other = index.nearest(pin, 2, reach).find((near) => !mayPair(near))
    if (other === undefined) continue
    const gap = board.straightDistance(pin, other)
    const place = gap > board.tolerance ? `${board.lengthText(gap)} from` : 'at the same place as'
    return `${board.ids[pin]} is ${place} ${board.ids[other]}, so no wire can leave it and keep the ${board.lengthText(widest[net])} clearance`
  }
  return undefined
}
