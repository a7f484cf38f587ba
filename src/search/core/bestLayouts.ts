// The incumbents: the best valid layouts found so far.
import type { Board, Wiring } from '../../board/board.ts'
import type { Routes } from '../../routes/routes.ts'
import type { SavedBlocks } from '../saving/savedBlocks.ts'

const PREFIX = 'layout'

/** A set of wires in canonical form: the same wires always give the same keys and the very same cost. */
export interface Found {
  length: number
  cost: number
  /** `Board.wireKey` of each wire, ascending. */
  keys: Int32Array
  /** Each wire's form, where a pair can have several. */
  forms?: Uint8Array
}

/** Search state 1 has no costs: they were the lengths. */
export function withCost<Saved extends Found | undefined>(saved: Saved): Saved {
  return saved && { ...saved, cost: saved.cost ?? saved.length }
}

export function foundFromWiring(routes: Routes, { from, to, form }: Wiring): Found {
  const { board } = routes
  // A pair has at most four forms, and 20,000 pins leave a key just two bits to spare.
  const packed = new Int32Array(from.length)
  for (let i = 0; i < packed.length; i++) packed[i] = 4 * board.wireKey(from[i], to[i]) + (form?.[i] ?? 0)
  packed.sort()
  const wires = {
    ...(!routes.oneForm && { forms: Uint8Array.from(packed, (both) => both & 3) }),
    keys: packed.map((both) => both >> 2),
  }
  return { ...routes.measure(wiringOf(board, wires)), ...wires }
}

export function joinFound(routes: Routes, pieces: Found[]): Found {
  if (pieces.length === 1) return pieces[0]
  const keys = new Int32Array(pieces.reduce((count, piece) => count + piece.keys.length, 0))
  const forms = new Uint8Array(keys.length)
  let at = 0
  for (const piece of pieces) {
    keys.set(piece.keys, at)
    if (piece.forms) forms.set(piece.forms, at)
    at += piece.keys.length
  }
  return foundFromWiring(routes, wiringOf(routes.board, { keys, forms }))
}

export function wiringOf({ pinCount }: Board, { keys, forms }: Pick<Found, 'keys' | 'forms'>): Wiring {
  const from = new Int32Array(keys.length)
  const to = new Int32Array(keys.length)
  for (let i = 0; i < keys.length; i++)
    to[i] = keys[i] - pinCount * (from[i] = Math.floor(keys[i] / pinCount))
  return { from, to, form: forms }
}

/** Costs this close are a tie. It is far above the rounding of any sum or bound that the search takes. */
export function tieMargin(cost: number): number {
  return Number.isFinite(cost) ? 1e-10 * Math.abs(cost) : 0
}

function digest({ keys }: Found): number {
  return keys.reduce((hash, key) => Math.imul(hash ^ (hash >>> 15) ^ key, 0x85ebca6b), 0)
}

/** The cheapest valid layouts known, in order. Those that join the same pins are one, in its cheapest form. */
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

  /** Loads the layouts that were saved. */
  constructor(places: number, blocks: SavedBlocks) {
    this.places = places
    this.blocks = blocks
    for (const id of blocks.ids(PREFIX)) this.insert(withCost(blocks.take<Found>(PREFIX + id)!), id)
  }

  get best(): number {
    return this.entries[0]?.cost ?? Infinity
  }

  /** The cost that a layout must beat to get a place. */
  get cutoff(): number {
    return this.entries[this.places - 1]?.cost ?? Infinity
  }

  /** The cost that a layout of these pairs of pins must be under, by more than a tie, to get a place. */
  toBeat(found: Found): number {
    const cost = Math.min(this.cutoff, this.twinOf(found)?.cost ?? Infinity)
    return cost - tieMargin(cost)
  }

  add(found: Found): boolean {
    if (found.cost >= this.toBeat(found)) return false
    const { entries } = this
    const twin = this.twinOf(found)
    if (twin) this.forget(twin)
    this.blocks.put(PREFIX + this.nextId, () => found)
    this.insert(found, this.nextId)
    if (entries.length > this.places) this.forget(entries.at(-1)!)
    this.version++
    return true
  }

  private twinOf(found: Found): Found | undefined {
    return this.byDigest
      .get(digest(found))
      ?.find(({ keys }) => keys.every((key, at) => key === found.keys[at]))
  }

  /** After all that are no dearer, so that ties keep the order in which they were found. */
  private insert(found: Found, id: number): void {
    this.entries.splice(this.entries.findLastIndex(({ cost }) => cost <= found.cost) + 1, 0, found)
    this.ids.set(found, id)
    this.nextId = id + 1
    this.byDigest.set(digest(found), [...(this.byDigest.get(digest(found)) ?? []), found])
  }

  private forget(found: Found): void {
    this.entries.splice(this.entries.lastIndexOf(found), 1)
    this.blocks.remove(PREFIX + this.ids.get(found))
    this.ids.delete(found)
    const alike = this.byDigest.get(digest(found))!.filter((other) => other !== found)
    if (alike.length > 0) this.byDigest.set(digest(found), alike)
    else this.byDigest.delete(digest(found))
  }
}
