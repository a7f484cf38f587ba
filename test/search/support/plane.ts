// Geometry for the brute force. It imports nothing from src, and takes other ways to the same answers.
// A point is { x, y }, a run is two points, and a path is two or more.
export const TOLERANCE = 1e-9

export const minus = (p, q) => ({ x: p.x - q.x, y: p.y - q.y })
export const dot = (u, v) => u.x * v.x + u.y * v.y
export const cross = (u, v) => u.x * v.y - u.y * v.x
export const apart = (p, q) => Math.hypot(p.x - q.x, p.y - q.y)
const between = (p, q, t) => ({ x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y) })
const sides = (corners) => corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]])

export function pointGap(p, [a, b]) {
  if (dot(minus(p, a), minus(b, a)) <= 0) return apart(p, a)
  if (dot(minus(p, b), minus(a, b)) <= 0) return apart(p, b)
  return Math.abs(cross(minus(b, a), minus(p, a))) / apart(a, b)
}

/** How far along the first run its line meets the second's; not finite if they are parallel. */
const meeting = ([a, b], [c, d]) => cross(minus(c, a), minus(d, c)) / cross(minus(b, a), minus(d, c))

/** The least gap is at an end of one run, or where their lines meet. */
export function runGap(v, w) {
  const t = meeting(v, w)
  const onFirst = t > 0 && t < 1 ? [...v, between(...v, t)] : v
  return Math.min(...onFirst.map((p) => pointGap(p, w)), ...w.map((p) => pointGap(p, v)))
}

export const runsOf = (path) => path.slice(1).map((point, i) => [path[i], point])
export const pathLength = (path) => runsOf(path).reduce((sum, run) => sum + apart(...run), 0)
const liesOn = (p, path) => runsOf(path).some((run) => pointGap(p, run) <= TOLERANCE)

/** 1 inside, -1 outside and 0 on the boundary, by the angle that the boundary sweeps round the point. */
function placeOf(p, corners) {
  if (sides(corners).some((side) => pointGap(p, side) <= TOLERANCE)) return 0
  const sweep = sides(corners)
    .map(([a, b]) => Math.atan2(cross(minus(a, p), minus(b, p)), dot(minus(a, p), minus(b, p))))
    .reduce((sum, angle) => sum + angle)
  return Math.round(sweep / (2 * Math.PI)) % 2 !== 0 ? 1 : -1
}

/** The pieces of a run between these shares of it. */
function cutAt(run, shares) {
  const stops = [0, ...shares.filter((t) => t > 0 && t < 1).sort((s, t) => s - t), 1]
  return runsOf(stops.map((t) => between(...run, t)))
}

/** Whether a run goes inside (1) or outside (-1) a polygon. It is cut where it meets the line of any side. */
export function strays(run, place, corners) {
  const pieces = cutAt(
    run,
    sides(corners).map((side) => meeting(run, side)),
  )
  return pieces.some((piece) => placeOf(between(...piece, 0.5), corners) === place)
}

/** Whether `p` is on the left of a path, as seen from the point of the path called `at`. */
function isLeftOf(p, path, at) {
  const runs = runsOf(path).filter((run) => pointGap(at, run) <= TOLERANCE)
  const isLeft = (point, [a, b]) => cross(minus(b, a), minus(point, a)) < 0
  const turnsLeft = runs.length > 1 && isLeft(runs[1][1], runs[0])
  return turnsLeft ? runs.every((run) => isLeft(p, run)) : runs.some((run) => isLeft(p, run))
}

/** Whether one path passes over an end of the other, or to its other side. If `joined`, both start at one pin. */
export function entangled(path, other, joined) {
  const endsOf = (points) => (joined ? [points.at(-1)] : [points[0], points.at(-1)])
  if (endsOf(path).some((end) => liesOn(end, other)) || endsOf(other).some((end) => liesOn(end, path)))
    return true
  const pieces = runsOf(path).flatMap((run) => {
    const [a, b] = run
    const feet = other.map((p) => dot(minus(p, a), minus(b, a)) / apart(a, b) ** 2)
    return cutAt(run, [...feet, ...runsOf(other).map((side) => meeting(run, side))])
  })
  const middle = (piece) => between(...piece, 0.5)
  const free = pieces.filter((piece) => apart(...piece) > 100 * TOLERANCE && !liesOn(middle(piece), other))
  return runsOf(free).some(
    ([before, after]) =>
      liesOn(before[1], other) &&
      isLeftOf(middle(before), other, before[1]) !== isLeftOf(middle(after), other, after[0]),
  )
}

/** Where between `inside` and `outside` a test stops holding. */
function edgeOf(holds, inside, outside) {
  for (let i = 0; i < 45; i++) {
    if (holds((inside + outside) / 2)) inside = (inside + outside) / 2
    else outside = (inside + outside) / 2
  }
  return inside
}

/** How much of a path is closer than `distance` to another. Each run is near each other run over one stretch. */
export function lengthNear(path, other, distance) {
  let total = 0
  for (const run of runsOf(path)) {
    const [a, b] = run
    const stretches = runsOf(other)
      .filter((side) => runGap(run, side) < distance - TOLERANCE)
      .map((side) => {
        const isNear = (t) => pointGap(between(a, b, t), side) < distance - TOLERANCE / 2
        const feet = side.map((p) => dot(minus(p, a), minus(b, a)) / apart(a, b) ** 2)
        const inside = [0, 1, meeting(run, side), ...feet].find((t) => t >= 0 && t <= 1 && isNear(t))
        return [edgeOf(isNear, inside, 0), edgeOf(isNear, inside, 1)]
      })
    for (const [s, t] of runsOf(stretches.flat().sort((s, t) => s - t)))
      if (stretches.some(([start, end]) => start <= s && t <= end)) total += (t - s) * apart(a, b)
  }
  return total
}
