import type { Boxes } from './closePairs.ts'
import { sortByKey } from './sortByKey.ts'

const LEAF = 4

/** Finds the boxes along a segment. Unlike a search by the segment's own box, it stays quick for a long diagonal. */
export class BoxTree {
  /** The box of each node, parents first: least X and Y, then greatest. */
  private readonly bounds: number[] = []
  /** For a leaf, its item; otherwise minus the number of the first node that is not below it. */
  private readonly links: number[] = []

  constructor(boxes: Boxes) {
    const items = Int32Array.from(boxes.minX, (_, i) => i)
    const middleX = boxes.minX.map((least, i) => least + boxes.maxX[i])
    const middleY = boxes.minY.map((least, i) => least + boxes.maxY[i])
    const { bounds, links } = this
    const add = (start: number, end: number): void => {
      let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity]
      for (let i = start; i < end; i++) {
        minX = Math.min(minX, boxes.minX[items[i]])
        minY = Math.min(minY, boxes.minY[items[i]])
        maxX = Math.max(maxX, boxes.maxX[items[i]])
        maxY = Math.max(maxY, boxes.maxY[items[i]])
      }
      bounds.push(minX, minY, maxX, maxY)
      const node = links.push(items[start]) - 1
      if (end - start === 1) return
      if (end - start <= LEAF) {
        for (let i = start; i < end; i++) add(i, i + 1)
      } else {
        sortByKey(items.subarray(start, end), maxX - minX > maxY - minY ? middleX : middleY)
        add(start, (start + end) >> 1)
        add((start + end) >> 1, end)
      }
      links[node] = -links.length
    }
    if (items.length > 0) add(0, items.length)
  }

  /**
   * Steps through the boxes that come within `reach` of segment AB along both axes, allocating nothing:
   * `for (let at = tree.next(-1, ...); at >= 0; at = tree.next(at, ...)) use(tree.item(at))`.
   */
  next(after: number, ax: number, ay: number, bx: number, by: number, reach: number): number {
    const { bounds, links } = this
    const left = Math.min(ax, bx) - reach
    const right = Math.max(ax, bx) + reach
    const top = Math.min(ay, by) - reach
    const bottom = Math.max(ay, by) + reach
    const dx = bx - ax
    const dy = by - ay
    const slack = 2 * reach
    for (let node = after + 1; node < links.length;) {
      const minX = bounds[4 * node]
      const minY = bounds[4 * node + 1]
      const maxX = bounds[4 * node + 2]
      const maxY = bounds[4 * node + 3]
      const link = links[node]
      const meets =
        minX <= right &&
        maxX >= left &&
        minY <= bottom &&
        maxY >= top &&
        Math.abs(dx * (minY - ay + (maxY - ay)) - dy * (minX - ax + (maxX - ax))) <=
          Math.abs(dy) * (maxX - minX + slack) + Math.abs(dx) * (maxY - minY + slack)
      if (meets && link >= 0) return node
      node = meets || link >= 0 ? node + 1 : -link
    }
    return -1
  }

  item(at: number): number {
    return this.links[at]
  }

  /** The items whose boxes meet this one. */
  within(left: number, top: number, right: number, bottom: number): number[] {
    return this.select(
      (minX, minY, maxX, maxY) => minX <= right && maxX >= left && minY <= bottom && maxY >= top,
    )
  }

  /** The items whose boxes pass a test, which any box round one that passes must pass too. */
  select(passes: (minX: number, minY: number, maxX: number, maxY: number) => boolean): number[] {
    const { bounds, links } = this
    const found: number[] = []
    for (let node = 0; node < links.length;) {
      const link = links[node]
      const meets = passes(bounds[4 * node], bounds[4 * node + 1], bounds[4 * node + 2], bounds[4 * node + 3])
      if (meets && link >= 0) found.push(link)
      node = meets || link >= 0 ? node + 1 : -link
    }
    return found
  }
}

export function pointTree(x: Float64Array, y: Float64Array): BoxTree {
  return new BoxTree({ minX: x, minY: y, maxX: x, maxY: y })
}
