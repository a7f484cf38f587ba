// Drawn as they lie, wires along one line hide each other, and a wire over another's pin seems joined to it.
import Flatbush from 'flatbush'
import { finish, mapInSteps, type Steps } from '../../board/steps.ts'
import { along, type Point } from '../../geometry/segments.ts'
import { PATHS_A_STEP, type Run, runsInLanes } from './lanes.ts'

export interface Spacing {
  /** Between the middles of wires that lie side by side. */
  gap: number
  pins?: Point[]
  /** Of the blank that a passing wire leaves round a pin: for all, or for each. */
  radius: number | number[]
}

const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1])

function direction(from: Point, to: Point): Point {
  const length = distance(from, to) || 1
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length]
}

function moved([x, y]: Point, [dx, dy]: Point, ahead: number, left: number): Point {
  return [x + dx * ahead - dy * left, y + dy * ahead + dx * left]
}

/** Where the two runs at a bend meet, once each is in its lane. */
function bendPoints({ path, index, lane }: Run, next: Run, gap: number): Point[] {
  const at = path[index + 1]
  if (lane === 0 && next.lane === 0) return [at]
  const [u, v] = [direction(path[index], at), direction(at, path[index + 2])]
  const [sin, cos] = [u[0] * v[1] - u[1] * v[0], u[0] * v[0] + u[1] * v[1]]
  // A slanting run may tilt to meet the other, which keeps it off the wire that it parts from. A square one may not.
  const isSquare = Math.abs(cos) < 1e-6
  const [before, after] = isSquare ? [lane, next.lane] : [lane || next.lane, next.lane || lane]
  const ahead = ((before * cos - after) * gap) / sin
  const room = Math.min(distance(path[index], at), distance(at, path[index + 2])) / 2
  if (Math.abs(ahead) <= room) return [moved(at, u, ahead, before * gap)]
  return [moved(at, u, -room / 2, before * gap), moved(at, v, room / 2, after * gap)]
}

/** For each run that ends at a corner which other wires only touch: that corner, with the blunter further out. */
function* nestedCorners(runs: Run[][], gap: number): Steps<Map<Run, Point>> {
  const corners = new Map<string, { run: Run; out: Point; sharpness: number }[]>()
  for (const ofPath of runs) {
    for (let i = 1; i < ofPath.length; i++) {
      const { path, lane } = ofPath[i]
      if (lane !== 0 || ofPath[i - 1].lane !== 0) continue
      const [u, v] = [direction(path[i - 1], path[i]), direction(path[i], path[i + 1])]
      const corner = { run: ofPath[i - 1], out: direction(v, u), sharpness: distance(u, v) }
      if (!corners.get(String(path[i]))?.push(corner)) corners.set(String(path[i]), [corner])
    }
    yield
  }
  const nested = new Map<Run, Point>()
  for (const shared of corners.values()) {
    const [inner, ...others] = shared.sort((a, b) => b.sharpness - a.sharpness)
    others.forEach(({ run, out }, i) => {
      // Wires that turn away from each other are parted by drawing one back.
      const way = out[0] * inner.out[0] + out[1] * inner.out[1] > 0 ? 1 : -1
      nested.set(run, moved(run.path[run.index + 1], out, way * (i + 1) * gap, 0))
    })
  }
  return nested
}

/** Each path in its lanes, still from pin to pin. One that has the line to itself is the same array. */
export function* sideBySide(paths: Point[][], gap: number): Steps<Point[][]> {
  const runs = yield* runsInLanes(paths, gap / 2)
  const nested = yield* nestedCorners(runs, gap)
  /** Where a run leaves its lane for the pin at `end`. */
  const taper = (end: Point, towards: Point, left: number): Point[] => {
    const ahead = Math.min(distance(end, towards) / 3, gap + Math.abs(left))
    return left === 0 ? [] : [moved(end, direction(end, towards), ahead, left)]
  }
  const inLanes = (path: Point[], i: number): Point[] => {
    const own = runs[i]
    if (own.every((run) => run.lane === 0 && !nested.has(run))) return path
    const last = own.length
    const bends = own
      .slice(0, -1)
      .flatMap((run, k) => (nested.has(run) ? [nested.get(run)!] : bendPoints(run, own[k + 1], gap)))
    return [
      path[0],
      ...taper(path[0], path[1], own[0].lane * gap),
      ...bends,
      ...taper(path[last], path[last - 1], -own[last - 1].lane * gap),
      path[last],
    ]
  }
  return yield* mapInSteps(paths, inLanes, PATHS_A_STEP)
}

/** The parts of a path that are left when these stretches, as shares of each piece, are taken out. */
function without(path: Point[], blanks: [number, number][][]): Point[][] {
  const strokes: Point[][] = [[path[0]]]
  blanks.forEach((ofPiece, i) => {
    let reached = 0
    for (const [start, end] of ofPiece.sort((a, b) => a[0] - b[0])) {
      if (end <= reached) continue
      if (start > reached) strokes[strokes.length - 1].push(along(path[i], path[i + 1], start))
      strokes.push([along(path[i], path[i + 1], Math.min(1, end))])
      reached = end
    }
    if (reached < 1) strokes[strokes.length - 1].push(path[i + 1])
  })
  return strokes.filter((stroke) => stroke.length > 1)
}

/** The strokes of each path, which stop short of the pins that it passes. */
export function* brokenRound(paths: Point[][], pins: Point[], radius: Spacing['radius']): Steps<Point[][][]> {
  if (pins.length === 0) return paths.map((path) => [path])
  const radiusOf = (pin: number): number => (typeof radius === 'number' ? radius : radius[pin])
  const index = new Flatbush(pins.length)
  pins.forEach(([x, y], i) => index.add(x - radiusOf(i), y - radiusOf(i), x + radiusOf(i), y + radiusOf(i)))
  index.finish()
  yield

  const broken = (path: Point[]): Point[][] => {
    const blanks = path.slice(1).map(([bx, by], i) => {
      const [ax, ay] = path[i]
      const length = Math.hypot(bx - ax, by - ay)
      const stretches: [number, number][] = []
      for (const pin of index.search(
        Math.min(ax, bx),
        Math.min(ay, by),
        Math.max(ax, bx),
        Math.max(ay, by),
      )) {
        const [x, y, reach] = [pins[pin][0] - ax, pins[pin][1] - ay, radiusOf(pin)]
        const aside = (x * (by - ay) - y * (bx - ax)) / length
        if (!(Math.abs(aside) < reach)) continue
        if (distance(pins[pin], path[0]) <= reach || distance(pins[pin], path[path.length - 1]) <= reach)
          continue
        const middle = (x * (bx - ax) + y * (by - ay)) / length ** 2
        const half = Math.sqrt(reach * reach - aside * aside) / length
        if (middle + half > 0 && middle - half < 1) stretches.push([middle - half, middle + half])
      }
      return stretches
    })
    return blanks.some((stretches) => stretches.length > 0) ? without(path, blanks) : [path]
  }
  return yield* mapInSteps(paths, broken, PATHS_A_STEP)
}

/** For each wire's path, the strokes to draw. Where nothing is in its way, that is the path itself. */
export function drawApart(paths: Point[][], { gap, pins = [], radius }: Spacing): Point[][][] {
  return finish(brokenRound(finish(sideBySide(paths, gap)), pins, radius))
}
