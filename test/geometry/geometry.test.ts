import { describe, expect, test } from 'vitest'
import { pointTree } from '../../src/geometry/boxTree.ts'
import { PointIndex } from '../../src/geometry/pointIndex.ts'
import { strictlyInside } from '../../src/geometry/polygon.ts'
import { Region } from '../../src/geometry/region.ts'
import {
  angleBetween,
  closestApproach,
  crossingShare,
  pointToSegment,
  segmentGap,
} from '../../src/geometry/segments.ts'
import { dice, seeds } from '../search/support/randomDesigns.ts'

describe('segments', () => {
  test.each([
    ['that cross', [0, 0, 2, 2], [0, 2, 2, 0], 0],
    ['that meet in a T', [0, 0, 2, 0], [1, 0, 1, 5], 0],
    ['that overlap on a line', [0, 0, 2, 0], [1, 0, 3, 0], 0],
    ['apart on a line', [0, 0, 1, 0], [3, 0, 4, 0], 2],
    ['side by side', [0, 0, 4, 0], [1, 3, 2, 3], 3],
    ['nearest at their ends', [-1, 0, 0, 0], [3, 4, 3, 9], 5],
    ['of which one is a point', [1, 2, 1, 2], [0, 0, 2, 0], 2],
    ['that are both points', [0, 0, 0, 0], [3, 4, 3, 4], 5],
  ])('the gap between segments %s', (_, first, second, gap) => {
    expect(segmentGap(...first, ...second)).toBe(gap)
    expect(segmentGap(...second, ...first)).toBe(gap)
  })

  test('pieces of one slanting line never cross by rounding', () => {
    for (let step = 1; step < 500; step++) {
      const at = (i) => [0.1 * step + i * 2.54, 0.3 + i * 0.762]
      expect(crossingShare(...at(0), ...at(1), ...at(2), ...at(5))).toBe(-1)
    }
  })

  test('the closest approach is the crossing, or midway between the nearest points', () => {
    expect(closestApproach([0, 0], [4, 0], [1, -1], [1, 3])).toEqual([1, 0])
    expect(closestApproach([0, 0], [4, 0], [3, 2], [5, 9])).toEqual([3, 1])
  })

  test('an angle is the smaller one, and is sharp at 0, 90 and 180 degrees', () => {
    const angles = [
      [2, 0],
      [0, 3],
      [0, -3],
      [-1, 0],
      [-1, -1],
    ].map((way) => angleBetween(1, 0, ...way))
    expect(angles).toEqual([0, 90, 90, 180, 135])
  })
})

describe('a concave polygon', () => {
  // (0,0)----------(6,0)
  //   |  (2,2)-(4,2) |
  //   |    |     |   |
  // (0,6)-(2,6) (4,6)-(6,6)
  // prettier-ignore
  const arch = [[0, 0], [6, 0], [6, 6], [4, 6], [4, 2], [2, 2], [2, 6], [0, 6]]

  // prettier-ignore
  test.each([
    ['grazes an outer corner', [-1, 1], [1, -1], false],
    ['runs along a side and beyond', [-1, 0], [9, 0], false],
    ['runs along two sides and over the gap between', [-1, 6], [7, 6], false],
    ['joins two corners across the notch', [2, 2], [4, 6], false],
    ['ends at an inner corner', [3, 9], [2, 2], false],
    ['ends on a side', [3, -4], [3, 0], false],
    ['is a point on a side', [3, 0], [3, 0], false],
    ['is a point inside', [1, 1], [1, 1], true],
    ['lies wholly inside', [1, 1], [5, 1], true],
    ['joins two corners through the inside', [0, 0], [2, 2], true],
    ['enters only through corners', [-2, -2], [3, 3], true],
    ['runs along an inner side and on into the inside', [2, 9], [2, 1], true],
    ['has its ends and its middle outside', [-1, 4], [7, 4], true],
    ['clips a corner by a hair', [-1, 1.000001], [1.000001, -1], true],
  ])('and a segment that %s', (_, a, b, enters) => {
    for (const scale of [1, 2.54, 0.1]) {
      const place = ([x, y]) => [17.3 + x * scale, -0.7 + y * scale]
      for (const polygon of [arch.map(place), arch.map(place).reverse()]) {
        for (const [from, to] of [[a, b], [b, a]]) {
          const point = new Region(polygon, 'inside', 1e-9).pointOn([place(from), place(to)])
          expect(point !== undefined).toBe(enters)
          if (point) expect(strictlyInside(point, polygon, 1e-9)).toBe(true)
        }
      }
    }
  })
})

test('the indexes find what a scan of all points finds', () => {
  for (const seed of seeds(40)) {
    const roll = dice(seed)
    const x = Array.from({ length: 80 }, () => roll.int(0, 30))
    const y = x.map(() => roll.int(0, seed % 4 ? 30 : 0))
    const index = new PointIndex(x, y)
    const [a, b, reach] = [roll.int(0, 79), roll.int(0, 79), roll.unit()]
    const others = [...x.keys()].filter((p) => p !== a)
    const isNear = (p) => pointToSegment(x[p], y[p], x[a], y[a], x[b], y[b]) < reach
    const tree = pointTree(Float64Array.from(x), Float64Array.from(y))
    const met = []
    for (let at = -1; (at = tree.next(at, x[a], y[a], x[b], y[b], reach)) >= 0;) met.push(tree.item(at))
    expect(met.filter(isNear).sort((p, q) => p - q)).toEqual([...x.keys()].filter(isNear))
    const squared = (p) => (x[p] - x[a]) ** 2 + (y[p] - y[a]) ** 2
    expect(index.nearest(a, 5).map(squared)).toEqual(
      others
        .map(squared)
        .sort((s, t) => s - t)
        .slice(0, 5),
    )
  }
})
