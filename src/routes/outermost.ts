import type { Point } from '../geometry/segments.ts'

interface Place {
  x: number
  y: number
}

/** All the best routes between two ends, as steps from bend to bend. */
export interface Ways<Step extends Place> {
  start: Step
  /** The bends that can follow, or the far end; none once there. */
  after(step: Step): Step[]
  /** A point on each run that can follow a step, if that is quicker to tell than where those runs end. */
  headings?(step: Step): Place[]
}

/**
 * The bends of the leftmost route and of the rightmost, or of the only one. Of two routes, the one that goes left
 * where they first part is the further left. `ahead` is the far end, which tells left from right at the start.
 */
export function outermost<Step extends Place>(ways: Ways<Step>, ahead: Place, tolerance: number): Point[][] {
  const [left, right] = [1, -1].map((side) => hugging(side, ways, ahead, tolerance))
  const same =
    left.length === right.length &&
    left.every(([x, y], i) => Math.hypot(x - right[i][0], y - right[i][1]) <= tolerance)
  return same ? [left] : [left, right]
}

function hugging<Step extends Place>(
  side: number,
  ways: Ways<Step>,
  ahead: Place,
  tolerance: number,
): Point[] {
  const bends: Point[] = []
  let at = ways.start
  let [dx, dy] = [ahead.x - at.x, ahead.y - at.y]
  for (let steps = ways.after(at); steps.length > 0; steps = ways.after(at)) {
    const { x, y } = at
    // Y runs down, so a turn to the left has a negative cross product.
    const turn = (to: Place): number =>
      side * Math.atan2(dy * (to.x - x) - dx * (to.y - y), dx * (to.x - x) + dy * (to.y - y))
    const outer = steps.reduce((best, step) => (turn(step) > turn(best) ? step : best))
    ;[dx, dy] = [outer.x - x, outer.y - y]
    const length = Math.hypot(dx, dy)
    const aside = (to: Place): number => (side * (dy * (to.x - x) - dx * (to.y - y))) / length
    const along = (to: Place): number => dx * (to.x - x) + dy * (to.y - y)
    const inLine = steps.filter(
      (step) => step === outer || (Math.abs(aside(step)) <= tolerance && along(step) > 0),
    )
    inLine.sort((p, q) => along(p) - along(q))
    const turnsOut = (step: Step): boolean =>
      (ways.headings ?? ways.after)(step).some((to) => aside(to) > tolerance)
    at = inLine.find((step, i) => i === inLine.length - 1 || turnsOut(step))!
    bends.push([at.x, at.y])
  }
  return bends.slice(0, -1)
}
