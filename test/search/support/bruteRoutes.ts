// The candidate routes, by listing every best path of an explicit graph. It imports nothing from src.
import { apart, cross, dot, minus, pointGap, runsOf, strays, TOLERANCE } from './plane.ts'

export const netOf = (pin) => pin.net ?? ''
export const within = (nets, pin) => !nets || nets.includes(netOf(pin))
const cornersOf = ({ polygon = [] }) => polygon.map(([x, y]) => ({ x, y }))

/** What a wire between two pins must avoid, and whether a run of it does. */
export function surroundings({ pins, constraints }, ends, jumper) {
  const rules = constraints.filter((rule) => rule.enabled !== false && within(rule.nets, ends[0]))
  const areas = rules
    .filter(({ polygon }) => polygon)
    .map((rule) => ({ place: rule.kind === 'keepOut' ? 1 : -1, corners: cornersOf(rule) }))
  const circles = rules
    .filter(({ kind, distance }) => kind === 'pinClearance' && distance > 0 && !jumper)
    .flatMap(({ distance }) => pins.filter((pin) => !ends.includes(pin)).map((pin) => ({ pin, distance })))
  return {
    corners: areas.flatMap(({ corners }) => corners),
    circles,
    isFree: (run) =>
      circles.every(({ pin, distance }) => pointGap(pin, run) >= distance - TOLERANCE) &&
      !areas.some(({ place, corners }) => strays(run, place, corners)),
  }
}

/** A graph says which points each point has a run to, that `wanted` lets by. */
function bentGraph([a], { corners, circles, isFree }) {
  const octagons = circles.flatMap(({ pin, distance }) =>
    Array.from({ length: 8 }, (_, i) => {
      const [angle, reach] = [((2 * i + 1) * Math.PI) / 8, distance / Math.cos(Math.PI / 8)]
      return { x: pin.x + reach * Math.cos(angle), y: pin.y + reach * Math.sin(angle) }
    }),
  )
  const points = [a, ...corners, ...octagons].filter((p) => isFree([p, p]))
  return (p, wanted) => points.filter((q) => apart(p, q) > TOLERANCE && wanted(q) && isFree([p, q]))
}

function gridGraph([a, b], { corners, circles, isFree }) {
  const squares = circles.flatMap(({ pin, distance }) =>
    [-distance, distance].map((offset) => ({ x: pin.x + offset, y: pin.y + offset })),
  )
  const [xs, ys] = ['x', 'y'].map((axis) =>
    [a, b, ...corners, ...squares]
      .map((p) => p[axis])
      .sort((s, t) => s - t)
      .filter((value, i, all) => i === 0 || value - all[i - 1] > TOLERANCE),
  )
  const grid = xs.map((x, i) => ys.map((y, j) => (apart(a, { x, y }) <= TOLERANCE ? a : { x, y, i, j })))
  const indexIn = (values, value) => values.findIndex((each) => Math.abs(each - value) <= TOLERANCE)
  const known = []
  return (p, wanted) => {
    const found = []
    // prettier-ignore
    for (const [way, [di, dj]] of [[1, 0], [-1, 0], [0, 1], [0, -1]].entries()) {
      for (let i = indexIn(xs, p.x), j = indexIn(ys, p.y); grid[i + di]?.[j + dj]; i += di, j += dj) {
        const q = grid[i + di][j + dj]
        if (!(known[4 * (i * ys.length + j) + way] ??= isFree([grid[i][j], q]))) break
        if (wanted(q)) found.push(q)
      }
    }
    return found
  }
}

/** Every shortest path from `a` to `b` with the fewest runs. */
function bestPaths([a, b], neighbours, estimate) {
  const toB = new Map([[b, 0]])
  const onward = new Map()
  const open = new Set([b])
  const promise = (p) => toB.get(p) + estimate(p, a)
  while (open.size > 0) {
    const p = [...open].reduce((best, each) => (promise(each) < promise(best) ? each : best))
    if (promise(p) > toB.get(a) + TOLERANCE) break
    open.delete(p)
    const gain = (q) => (toB.get(q) ?? Infinity) - toB.get(p) - apart(p, q)
    for (const q of neighbours(p, (q) => gain(q) >= -TOLERANCE)) {
      if (gain(q) <= TOLERANCE) onward.get(q).push(p)
      else {
        toB.set(q, toB.get(p) + apart(p, q))
        onward.set(q, [p])
        open.add(q)
      }
    }
  }
  if (!toB.has(a)) return []
  const runsLeft = new Map([[b, 0]])
  const fewest = (p) => runsLeft.get(p) ?? runsLeft.set(p, 1 + Math.min(...onward.get(p).map(fewest))).get(p)
  const pathsFrom = (p) =>
    p === b
      ? [[b]]
      : onward.get(p).flatMap((q) => (fewest(q) < fewest(p) ? pathsFrom(q).map((rest) => [p, ...rest]) : []))
  return pathsFrom(a)
}

/** Of two paths, the one with the greater first differing figure goes left where they part. */
function leftness(path) {
  const runs = runsOf(path).map(([p, q]) => minus(q, p))
  return runs.flatMap((run, i) => {
    const before = runs[i - 1] ?? minus(path.at(-1), path[0])
    const turn = Math.atan2(-cross(before, run), dot(before, run))
    return i === 0 ? [turn] : [Math.sign(turn) / Math.hypot(before.x, before.y), turn]
  })
}

/** The leftmost and the rightmost of a wire's best routes, as paths from the first of its pins. */
export function routesOf(design, ends, jumper) {
  const [a, b] = ends
  const around = surroundings(design, ends, jumper)
  const { routing = 'straight' } = design
  const isSlanted = Math.abs(a.x - b.x) > TOLERANCE && Math.abs(a.y - b.y) > TOLERANCE
  const ells = [
    { x: a.x, y: b.y },
    { x: b.x, y: a.y },
  ].map((bend) => [a, bend, b])
  const direct = routing === 'rightAngle' && isSlanted ? ells : [ends]
  let paths = direct.filter((path) => runsOf(path).every(around.isFree))
  if (paths.length === 0 && routing !== 'straight' && ends.every((end) => around.isFree([end, end]))) {
    paths =
      routing === 'bent'
        ? bestPaths(ends, bentGraph(ends, around), apart)
        : bestPaths(ends, gridGraph(ends, around), (p, q) => Math.abs(p.x - q.x) + Math.abs(p.y - q.y))
  }
  const figures = new Map(paths.map((path) => [path, leftness(path)]))
  const order = (p, q) =>
    figures
      .get(q)
      .map((figure, i) => figure - figures.get(p)[i])
      .find((difference) => Math.abs(difference) > 1e-9) ?? 0
  paths.sort(order)
  return paths.length > 1 && order(paths[0], paths.at(-1)) ? [paths[0], paths.at(-1)] : paths.slice(0, 1)
}
