import FlatQueue from 'flatqueue'
import type { SavedBlocks } from '../saving/savedBlocks.ts'
import type { Steps } from '../../board/steps.ts'
import type { WireSet } from '../core/wireSet.ts'
import type { Cell } from './cell.ts'
import { bytesOf, load, save, type SavedCell, stateOf, store, type StoredCell } from './storedCell.ts'

const PREFIX = 'cell'

/** Past either of these, new cells are searched depth first, which needs almost no memory. None is ever dropped. */
export const FRONTIER_ROOM = { bytes: 48e6, cells: 5000 }
/** Past this, a new cell starts from whatever basis is in hand. */
const BASIS_BYTES = 150e6

/** The open cells. It follows the cheapest cell down to a leaf, and then takes the cheapest again. */
export class Frontier {
  private readonly blocks: SavedBlocks
  private readonly wireCount: number
  private readonly cheapest = new FlatQueue<StoredCell>()
  /** Cells to take before any other, last first. */
  private readonly dive: StoredCell[] = []
  private readonly ids = new Map<StoredCell, number>()
  private nextId = 0
  private bytes = 0
  private basisBytes = 0

  private constructor(blocks: SavedBlocks, wires: WireSet) {
    this.blocks = blocks
    this.wireCount = wires.count
  }

  /** Loads the cells that was saved. */
  static *open(blocks: SavedBlocks, wires: WireSet): Steps<Frontier> {
    const frontier = new Frontier(blocks, wires)
    for (const id of blocks.ids(PREFIX)) {
      frontier.add(load(blocks.take<SavedCell>(PREFIX + id)!), id, frontier.full)
      yield
    }
    return frontier
  }

  /** Removes the saved cells. */
  static discard(blocks: SavedBlocks): void {
    blocks.removeAll(PREFIX)
  }

  get size(): number {
    return this.ids.size
  }

  /** The least bound of any open cell. */
  get bound(): number {
    return this.dive.reduce(
      (least, cell) => Math.min(least, cell.bound),
      this.cheapest.peekValue() ?? Infinity,
    )
  }

  /** The cell to search next. It stays open, and saved, until it is replaced. There must be one. */
  current(): Cell {
    if (this.dive.length === 0) this.dive.push(this.cheapest.pop()!)
    const cell = this.dive.at(-1)!
    return { bound: cell.bound, state: stateOf(cell, this.wireCount), prices: cell.prices, basis: cell.basis }
  }

  /** Puts the children of the current cell, if there is one, in its place. The first is searched next, if `dive`. */
  replace(children: Cell[], dive = true): void {
    const parent = this.dive.pop()
    if (parent) {
      this.blocks.remove(PREFIX + this.ids.get(parent))
      this.ids.delete(parent)
      this.bytes -= bytesOf(parent)
      this.basisBytes -= parent.basis?.bytes ?? 0
    }
    for (const child of [...children].reverse()) {
      const isNext = dive && child === children[0]
      const cell = store(child, isNext || this.bytes < 2 * FRONTIER_ROOM.bytes)
      if (isNext || this.basisBytes < BASIS_BYTES) cell.basis = child.basis
      this.basisBytes += cell.basis?.bytes ?? 0
      this.blocks.put(PREFIX + this.nextId, () => save(cell))
      this.add(cell, this.nextId, isNext || this.full)
    }
  }

  private get full(): boolean {
    return this.bytes > FRONTIER_ROOM.bytes || this.ids.size > FRONTIER_ROOM.cells
  }

  private add(cell: StoredCell, id: number, toDive: boolean): void {
    this.ids.set(cell, id)
    this.nextId = id + 1
    this.bytes += bytesOf(cell)
    if (toDive) this.dive.push(cell)
    else this.cheapest.push(cell, cell.bound)
  }
}
