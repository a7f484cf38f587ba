import { orderByKey } from './sortByKey.ts'

/** Box `i` spans `minX[i]` to `maxX[i]`, and `minY[i]` to `maxY[i]`. */
export type Boxes = Record<'minX' | 'minY' | 'maxX' | 'maxY', Float64Array>

export function emptyBoxes(count: number): Boxes {
  const all = new Float64Array(4 * count)
  const [minX, minY, maxX, maxY] = [0, 1, 2, 3].map((i) => all.subarray(i * count, (i + 1) * count))
  return { minX, minY, maxX, maxY }
}

function spread(values: Float64Array): number {
  let least = Infinity
  let most = -Infinity
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i])
    most = Math.max(most, values[i])
  }
  return most - least
}

/**
 * Calls `visit` with each pair of boxes that come within `reach`, until it returns true.
 * It sweeps along the longer side of the whole.
 */
export function visitClosePairs(
  { minX, minY, maxX, maxY }: Boxes,
  reach: number,
  visit: (first: number, second: number) => boolean,
): void {
  const count = minX.length
  const [start, stop, bottom, top] =
    spread(minX) >= spread(minY) ? [minX, maxX, minY, maxY] : [minY, maxY, minX, maxX]
  const order = orderByKey(start)
  const boxes = new Float64Array(3 * count)
  for (let place = 0; place < count; place++) {
    const i = order[place]
    boxes[3 * place] = start[i]
    boxes[3 * place + 1] = bottom[i]
    boxes[3 * place + 2] = top[i]
  }
  for (let place = 0; place < count; place++) {
    const i = order[place]
    const end = stop[i] + reach
    const low = boxes[3 * place + 1] - reach
    const high = boxes[3 * place + 2] + reach
    for (let other = place + 1; other < count && boxes[3 * other] <= end; other++) {
      // One test in place of two that go either way at random: the branch is then foreseeable.
      const gap = Math.max(boxes[3 * other + 1] - high, low - boxes[3 * other + 2])
      if (gap <= 0 && visit(i, order[other])) return
    }
  }
}
