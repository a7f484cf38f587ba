// Where a junction of several wires is best placed, with nothing in the way.
import type { Point } from '../geometry/segments.ts'

export interface Spot {
  x: number
  y: number
}

const ROOT_3 = Math.sqrt(3)
const WEISZFELD_STEPS = 25

/** The point with the least sum of distances to three others: one of them, if its angle is 120° or more. */
export function fermatPoint(a: Spot, b: Spot, c: Spot): Spot {
  const bx = b.x - a.x
  const by = b.y - a.y
  const cx = c.x - a.x
  const cy = c.y - a.y
  const area = Math.abs(bx * cy - by * cx)
  const dot = bx * cx + by * cy
  // The reciprocals of its barycentric weights.
  const atA = area + ROOT_3 * dot
  const atB = area + ROOT_3 * (bx * bx + by * by - dot)
  const atC = area + ROOT_3 * (cx * cx + cy * cy - dot)
  if (atA <= 0) return a
  if (atB <= 0) return b
  if (atC <= 0) return c
  const sum = 1 / atA + 1 / atB + 1 / atC
  return { x: a.x + (bx / atB + cx / atC) / sum, y: a.y + (by / atB + cy / atC) / sum }
}

/** The same for any ends, each with a weight: one of them if it outweighs the others' pull, else by Weiszfeld. */
export function weberPoint(ends: Spot[], weights: number[], start: Spot): Spot {
  const held = ends.find((end) => {
    const { x, y, resting } = pullOn(end, ends, weights)
    return x * x + y * y <= resting * resting
  })
  if (held) return held
  let at = start
  for (let step = 0; step < WEISZFELD_STEPS; step++) {
    const { x, y, stiffness } = pullOn(at, ends, weights)
    at = { x: at.x + x / stiffness, y: at.y + y / stiffness }
  }
  return at
}

function pullOn(at: Spot, ends: Spot[], weights: number[]): Spot & { stiffness: number; resting: number } {
  const pull = { x: 0, y: 0, stiffness: 0, resting: 0 }
  for (let i = 0; i < ends.length; i++) {
    const dx = ends[i].x - at.x
    const dy = ends[i].y - at.y
    const share = weights[i] / Math.sqrt(dx * dx + dy * dy)
    if (Number.isFinite(share)) {
      pull.x += share * dx
      pull.y += share * dy
      pull.stiffness += share
    } else pull.resting += weights[i]
  }
  return pull
}

const middle = (a: number, b: number, c: number): number =>
  Math.max(Math.min(a, b), Math.min(Math.max(a, b), c))

/** The best junction of three right-angle wires. */
export function medianPoint(a: Spot, b: Spot, c: Spot): Spot {
  return { x: middle(a.x, b.x, c.x), y: middle(a.y, b.y, c.y) }
}

/** The same for any ends, each with a weight. */
export function weightedMedianPoint(ends: Spot[], weights: number[]): Spot {
  const median = (axis: 'x' | 'y'): number => {
    const sums = ends.map((at) =>
      ends.reduce((sum, end, i) => sum + weights[i] * Math.abs(end[axis] - at[axis]), 0),
    )
    return ends[sums.indexOf(Math.min(...sums))][axis]
  }
  return { x: median('x'), y: median('y') }
}

export const spotAt = ([x, y]: Point): Spot => ({ x, y })
