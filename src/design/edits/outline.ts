// An imported outline comes as loose lines and arcs, in any order and direction, whose ends nearly meet.
import { boxAround } from '../../geometry/box.ts'
import { sideOf } from '../../geometry/polygon.ts'
import type { Pin, Point } from '../types.ts'
import { distance } from './edit.ts'

/** Ends this share of the outline's size apart are taken to meet. */
const GAP = 1e-3
const PINS_TRIED = 40

function areaOf(polygon: Point[]): number {
  const [[x0, y0]] = polygon
  const twice = polygon.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = polygon[(i + 1) % polygon.length]
    return sum + (x - x0) * (nextY - y0) - (nextX - x0) * (y - y0)
  }, 0)
  return Math.abs(twice) / 2
}

function loopsOf(lines: Point[][], gap: number): Point[][] {
  const cellOf = ([x, y]: Point, dx = 0, dy = 0): string =>
    `${Math.floor(x / gap) + dx} ${Math.floor(y / gap) + dy}`
  const unused = new Set(lines)
  const byEnd = new Map<string, Point[][]>()
  for (const line of lines) {
    for (const cell of [cellOf(line[0]), cellOf(line.at(-1)!)])
      if (!byEnd.get(cell)?.push(line)) byEnd.set(cell, [line])
  }

  /** Takes the unused line with an end nearest to `end`, and less than `reach` from it, starting at that end. */
  function takeNext(end: Point, reach: number): Point[] | undefined {
    const near = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].flatMap((dy) => byEnd.get(cellOf(end, dx, dy)) ?? []))
    let next: Point[] | undefined
    for (const line of near) {
      const apart = Math.min(distance(end, line[0]), distance(end, line.at(-1)!))
      if (unused.has(line) && apart < reach) [next, reach] = [line, apart]
    }
    if (!next) return undefined
    unused.delete(next)
    return distance(end, next[0]) === reach ? next : next.toReversed()
  }

  const loops: Point[][] = []
  for (const first of unused) {
    unused.delete(first)
    const loop = [...first]
    const opening = (): number => (loop.length > 3 ? distance(loop[0], loop.at(-1)!) : Infinity)
    for (let next; (next = takeNext(loop.at(-1)!, Math.min(gap, opening())));)
      for (const point of next.slice(1)) loop.push(point)
    if (opening() <= gap) loops.push(loop.slice(0, -1))
  }
  return loops
}

/** The largest closed shape of an outline, if it has one. */
export function borderOf(outline: Point[][] = []): Point[] | undefined {
  const lines = outline.filter(({ length }) => length > 1)
  const { minX, minY, maxX, maxY } = boxAround(lines.flat())
  const size = Math.max(maxX - minX, maxY - minY)
  if (!(size > 0)) return undefined
  const loops = loopsOf(lines, GAP * size).map((loop) => ({ loop, area: areaOf(loop) }))
  const largest = loops.sort((a, b) => b.area - a.area).at(0)
  return largest?.area ? largest.loop : undefined
}

/** A shape that leaves most pins out is no border: it may be a hole in a board whose edge is left open. */
export function holdsMostPins(shape: Point[], pins: Pin[]): boolean {
  const stride = Math.ceil(pins.length / PINS_TRIED)
  const tried = pins.filter((_, i) => i % stride === 0)
  return 2 * tried.filter(({ x, y }) => sideOf([x, y], shape, 0) >= 0).length >= tried.length
}
