// Real pins lie a few millimetres over a border that was drawn through them.
import { Board } from '../board/board.ts'
import { finish } from '../board/steps.ts'
import { formatLength, listNames } from '../board/wording.ts'
import { isEnabled, KINDS } from '../constraints/kinds.ts'
import { distance, offset, shifted } from '../design/edits/edit.ts'
import type { Constraint, Design, Point } from '../design/types.ts'
import { boxAround } from '../geometry/box.ts'
import { along, nearestShare } from '../geometry/segments.ts'
import { needsWire } from '../search/quickProofs/proof.ts'
import { type Area, straysOf } from '../search/quickProofs/strandedPins.ts'
import type { Deadline } from './deadline.ts'

/** A pin is just over a border if it is within this share of the area's diagonal. */
const JUST_OVER = 0.02
/** A side moves this many times as far as its pin is over. */
const OVERSHOOT = 1.25
/** Moving one side tilts its neighbours, and a sharp corner takes more than one move to get round a pin. */
const MOST_MOVES_A_PIN = 4

/** The constraints with each border moved past the pins that are just over it; nothing if no pin is, or some are far over. */
export function movedBorders(
  design: Design,
  deadline: Deadline,
): { constraints: Constraint[]; words: string } | undefined {
  const board = new Board(design)
  const wired = [...board.ids.keys()].filter((pin) => board.wireCount(board.netOf[pin]) > 0)
  const constraints = [...design.constraints]
  const phrases: string[] = []
  for (const [index, area] of constraints.entries()) {
    if (!('polygon' in area) || !isEnabled(area)) continue
    if (deadline.passed) return undefined
    const { minX, minY, maxX, maxY } = boxAround(area.polygon)
    const near = JUST_OVER * Math.hypot(maxX - minX, maxY - minY)
    const strays = finish(straysOf(board, area, wired))
    const stranded = strays.find(({ pin }) => needsWire(board, pin))
    if (!stranded) continue
    const pins = strays.filter((stray) => stray.distance <= near).map(({ pin }) => pin)
    const moved = stranded.distance <= near && movePast(board, area, pins, deadline)
    if (!moved) return undefined
    constraints[index] = moved
    const farthest = moved.polygon.reduce(
      (most, corner, i) => Math.max(most, distance(corner, area.polygon[i])),
      0,
    )
    phrases.push(
      `the border of ${KINDS[area.kind].summarize(area, design.units)} moved ${area.kind === 'keepIn' ? 'out' : 'in'} ` +
        `by ${formatLength(farthest, design.units)} at ${listNames(pins.map((pin) => board.ids[pin]))}`,
    )
  }
  return phrases.length > 0 ? { constraints, words: listNames(phrases, 3) } : undefined
}

function movePast(board: Board, area: Area, pins: number[], deadline: Deadline): Area | undefined {
  for (let moves = 0; moves <= MOST_MOVES_A_PIN * pins.length && !deadline.passed; moves++) {
    const [farthest] = finish(straysOf(board, area, pins))
    if (!farthest) return area
    area = { ...area, polygon: withSideMoved(area.polygon, board.point(farthest.pin)) }
  }
  return undefined
}

/** Carries the side nearest to a point past it. A whole side moves, so that wires along it stay on the right side. */
function withSideMoved(polygon: Point[], point: Point): Point[] {
  const sides = polygon.map((a, i) => {
    const b = polygon[(i + 1) % polygon.length]
    const foot = along(a, b, nearestShare(...point, ...a, ...b))
    return { ends: [a, b], foot, gap: distance(foot, point) }
  })
  const { ends, foot } = sides.reduce((p, q) => (q.gap < p.gap ? q : p))
  const step = offset(foot, along(foot, point, OVERSHOOT))
  return polygon.map((corner) =>
    ends.some((end) => distance(end, corner) === 0) ? shifted(corner, step) : corner,
  )
}
