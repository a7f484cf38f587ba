import type { Box } from '../geometry/box.ts'
import { takeOut } from './joints.ts'

/** An item that covers more cells than this is in none, and is offered to every query. */
const MOST_CELLS = 256

/** A spatial hash of things that come and go. */
export class CellGrid<Item> {
  private readonly size: number
  private readonly cells = new Map<number, Item[]>()
  private readonly large = new Set<Item>()
  private readonly all = new Set<Item>()

  constructor(size: number) {
    this.size = size
  }

  add(item: Item, box: Box): void {
    const keys = this.keys(box, 0)
    this.all.add(item)
    if (!keys) this.large.add(item)
    for (const key of keys ?? []) if (!this.cells.get(key)?.push(item)) this.cells.set(key, [item])
  }

  remove(item: Item, box: Box): void {
    this.all.delete(item)
    this.large.delete(item)
    for (const key of this.keys(box, 0) ?? []) takeOut(this.cells.get(key)!, item)
  }

  /** Whether any item passes a test, of those that may be within `reach` of a box. */
  some(box: Box, reach: number, test: (item: Item) => boolean): boolean {
    const keys = this.keys(box, reach)
    for (const item of keys ? this.large : this.all) if (test(item)) return true
    return keys?.some((key) => this.cells.get(key)?.some(test)) ?? false
  }

  private keys({ minX, minY, maxX, maxY }: Box, reach: number): number[] | undefined {
    const left = Math.floor((minX - reach) / this.size)
    const top = Math.floor((minY - reach) / this.size)
    const columns = Math.floor((maxX + reach) / this.size) - left + 1
    const rows = Math.floor((maxY + reach) / this.size) - top + 1
    if (columns * rows > MOST_CELLS) return undefined
    const keys: number[] = []
    // Cells far apart may share a key, which only offers a query more.
    for (let i = 0; i < columns; i++)
      for (let j = 0; j < rows; j++) keys.push((((left + i) & 0x7fff) << 15) | ((top + j) & 0x7fff))
    return keys
  }
}
