// The incumbents: the best valid layouts found so far.
import type { Board, Wiring } from '../../board/board.ts'
import type { Routes } from '../../routes/routes.ts'
import type { SavedBlocks } from '../saving/savedBlocks.ts'

const PREFIX = 'layout'

/** A set of wires in canonical form: the same wires always give the same keys and the very same length. */
export interface Found {
  length: number
  /** `Board.wireKey` of each wire, ascending. */
  keys: Int32Array
}

/** Sorts `keys` in place. */
export function foundFromKeys(routes: Routes, keys: Int32Array): Found {
  const { pinCount } = routes.board
  let length = 0
  for (const key of keys.sort()) length += routes.length(Math.floor(key / pinCount), key % pinCount)
  return { length, keys }
}

export function foundFromWiring(routes: Routes, { from, to }: Wiring): Found {
  const keys = new Int32Array(from.length)
  for (let i = 0; i < keys.length; i++) keys[i] = routes.board.wireKey(from[i], to[i])
  return foundFromKeys(routes, keys)
}

export function joinFound(routes: Routes, pieces: Found[]): Found {
  if (pieces.length === 1) return pieces[0]
  const keys = new Int32Array(pieces.reduce((count, piece) => count + piece.keys.length, 0))
  let at = 0
  for (const piece of pieces) {
    keys.set(piece.keys, at)
    at += piece.keys.length
  }
  return foundFromKeys(routes, keys)
}

export function wiringOf({ pinCount }: Board, { keys }: Found): Wiring {
  return { from: keys.map((key) => Math.floor(key / pinCount)), to: keys.map((key) => key % pinCount) }
}

/** Lengths this close are a tie. It is far above the rounding of any sum or bound that the search takes. */
export function tieMargin(length: number): number {
  return Number.isFinite(length) ? 1e-10 * Math.abs(length) : 0
}

function digest({ keys }: Found): number {
  return keys.reduce((hash, key) => Math.imul(hash ^ (hash >>> 15) ^ key, 0x85ebca6b), 0)
}

/** The shortest valid layouts known, in order, each once. */
export class BestLayouts {
  places: number
  readonly entries: Found[] = []
  /** Rises with each change. */
  version = 0
  private readonly blocks: SavedBlocks
  private readonly byDigest = new Map<number, Found[]>()
  /** Each layout is saved as a block of its own, so that one more costs the same however many there are. */
  private readonly ids = new Map<Found, number>()
  private nextId = 0

  /** Loads the layouts that was saved. */
  constructor(places: number, blocks: SavedBlocks) {
    this.places = places
    this.blocks = blocks
    for (const id of blocks.ids(PREFIX)) this.insert(blocks.take<Found>(PREFIX + id)!, id)
  }

  get best(): number {
    return this.entries[0]?.length ?? Infinity
  }

  /** The length that a layout must beat to get a place. */
  get cutoff(): number {
    return this.entries[this.places - 1]?.length ?? Infinity
  }

  add(found: Found): boolean {
    if (found.length >= this.cutoff - tieMargin(this.cutoff)) return false
    const { entries } = this
    const alike = this.byDigest.get(digest(found))
    if (alike?.some(({ keys }) => keys.every((key, at) => key === found.keys[at]))) return false
    this.blocks.put(PREFIX + this.nextId, () => found)
    this.insert(found, this.nextId)
    if (entries.length > this.places) this.forget(entries.pop()!)
    this.version++
    return true
  }

  /** After all that are no longer, so that ties keep the order in which they were found. */
  private insert(found: Found, id: number): void {
    this.entries.splice(this.entries.findLastIndex(({ length }) => length <= found.length) + 1, 0, found)
    this.ids.set(found, id)
    this.nextId = id + 1
    this.byDigest.set(digest(found), [...(this.byDigest.get(digest(found)) ?? []), found])
  }

  private forget(found: Found): void {
    this.blocks.remove(PREFIX + this.ids.get(found))
    this.ids.delete(found)
    const alike = this.byDigest.get(digest(found))!.filter((other) => other !== found)
    if (alike.length > 0) this.byDigest.set(digest(found), alike)
    else this.byDigest.delete(digest(found))
  }
}
