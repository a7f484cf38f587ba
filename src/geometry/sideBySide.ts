// Wires that go round the same corner lie side by side there. This tells where two polylines meet in a way that
// laying them so cannot undo. Polylines are as in polylines.ts.
import { pointToPolyline, runsApart } from './polylines.ts'
import { crossingShare, nearestShare, type Point, pointToSegment } from './segments.ts'

export interface Meeting {
  at: Point
  /** They change sides, as against one passing over the other's end. */
  crosses: boolean
}

/** `joint` and `otherJoint` are the places of the end that the two have in common, or -1. */
// prettier-ignore
export function unavoidableMeeting(
  p: Float64Array, joint: number, q: Float64Array, otherJoint: number, tolerance: number,
): Meeting | undefined {
  let touches = false
  for (let i = 2; i < p.length; i += 2) {
    for (let j = 2; j < q.length; j += 2) {
      if (runsApart(p, i, q, j, tolerance)) continue
      const share = crossingShare(p[i - 2], p[i - 1], p[i], p[i + 1], q[j - 2], q[j - 1], q[j], q[j + 1])
      const areJoined = (i - 2 === joint || i === joint) && (j - 2 === otherJoint || j === otherJoint)
      if (endsOnRun(p, i, areJoined ? joint : -1, q, j, tolerance)) touches = true
      else if (endsOnRun(q, j, areJoined ? otherJoint : -1, p, i, tolerance)) touches = true
      else if (share >= 0) {
        const at: Point = [p[i - 2] + share * (p[i] - p[i - 2]), p[i - 1] + share * (p[i + 1] - p[i - 1])]
        return { at, crosses: true }
      }
    }
  }
  if (!touches) return undefined
  const end = endOn(p, joint, q, tolerance) ?? endOn(q, otherJoint, p, tolerance)
  if (end) return { at: end, crosses: false }
  const at = changeOfSides(p, q, tolerance)
  return at && { at, crosses: true }
}

function isOnRun(x: number, y: number, path: Float64Array, run: number, tolerance: number): boolean {
  return pointToSegment(x, y, path[run - 2], path[run - 1], path[run], path[run + 1]) <= tolerance
}

/** Whether an end of run `i`, other than the point at `skip`, is on run `j`. */
// prettier-ignore
function endsOnRun(p: Float64Array, i: number, skip: number, q: Float64Array, j: number, tolerance: number): boolean {
  return (
    (i - 2 !== skip && isOnRun(p[i - 2], p[i - 1], q, j, tolerance)) ||
    (i !== skip && isOnRun(p[i], p[i + 1], q, j, tolerance))
  )
}

function endOn(p: Float64Array, joint: number, q: Float64Array, tolerance: number): Point | undefined {
  for (let end = 0; end < p.length; end += p.length - 2)
    if (end !== joint && pointToPolyline(p[end], p[end + 1], q) <= tolerance) return [p[end], p[end + 1]]
  return undefined
}

/**
 * Follows P through each bend of either that lies on the other, noting the side of Q that it arrives from.
 * A stretch that they share from their common end has no side to arrive from, or none to leave by.
 */
function changeOfSides(p: Float64Array, q: Float64Array, tolerance: number): Point | undefined {
  let came = 0
  for (const { x, y, before, after } of contacts(p, q, tolerance)) {
    let next = 2
    while (next < q.length && !isOnRun(x, y, q, next, tolerance)) next += 2
    if (next === q.length) continue
    const previous = next - 2
    if (next + 2 < q.length && isAt(x, y, q, next, tolerance)) next += 2
    const angleTo = (path: Float64Array, at: number): number => {
      const [ux, uy, vx, vy] = [q[next] - x, q[next + 1] - y, path[at] - x, path[at + 1] - y]
      const angle = Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy)
      return angle < 0 ? angle + 2 * Math.PI : angle
    }
    const follows = (i: number, j: number): boolean =>
      pointToSegment(p[i], p[i + 1], x, y, q[j], q[j + 1]) <= tolerance ||
      pointToSegment(q[j], q[j + 1], x, y, p[i], p[i + 1]) <= tolerance
    const side = (at: number): number =>
      follows(at, previous) || follows(at, next) ? 0 : angleTo(p, at) < angleTo(q, previous) ? 1 : -1
    came = side(before) || came
    if (came * side(after) < 0) return [x, y]
  }
  return undefined
}

function isAt(x: number, y: number, path: Float64Array, at: number, tolerance: number): boolean {
  return (path[at] - x) ** 2 + (path[at + 1] - y) ** 2 <= tolerance ** 2
}

interface Contact {
  x: number
  y: number
  /** The places in P of its points on either side. */
  before: number
  after: number
}

/** The bends of P, and those of Q that are on its runs, in order along it. */
function contacts(p: Float64Array, q: Float64Array, tolerance: number): Contact[] {
  const found: Contact[] = []
  for (let i = 2; i < p.length; i += 2) {
    const onRun: Contact[] = []
    for (let j = 2; j < q.length - 2; j += 2) {
      const x = q[j]
      const y = q[j + 1]
      if (isOnRun(x, y, p, i, tolerance) && !isAt(x, y, p, i - 2, tolerance) && !isAt(x, y, p, i, tolerance))
        onRun.push({ x, y, before: i - 2, after: i })
    }
    const share = ({ x, y }: Contact): number => nearestShare(x, y, p[i - 2], p[i - 1], p[i], p[i + 1])
    if (onRun.length > 0) found.push(...onRun.sort((s, t) => share(s) - share(t)))
    if (i + 2 < p.length) found.push({ x: p[i], y: p[i + 1], before: i - 2, after: i + 2 })
  }
  return found
}
