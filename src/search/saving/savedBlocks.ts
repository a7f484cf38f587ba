import { pack, unpack } from './codec.ts'
import type { Checkpoint, StateBlock } from '../types.ts'

/** Tracks the saved blocks of one part of a search, so that a checkpoint holds only what changed. */
export class SavedBlocks {
  private readonly prefix: string
  private readonly loaded: Map<string, Uint8Array>
  private readonly stored: Set<string>
  private readonly changed = new Map<string, () => unknown>()
  private removed: string[] = []

  constructor(owner: string, loaded = new Map<string, Uint8Array>()) {
    this.prefix = `${owner}/`
    this.loaded = loaded
    this.stored = new Set(loaded.keys())
  }

  /** Sorts saved blocks by their owner. */
  static open(blocks: Iterable<StateBlock>): (owner: string) => SavedBlocks {
    const owners = new Map<string, Map<string, Uint8Array>>()
    for (const { key, data } of blocks) {
      const [owner, name] = key.split('/')
      owners.set(owner, (owners.get(owner) ?? new Map()).set(name, data))
    }
    return (owner) => new SavedBlocks(owner, owners.get(owner))
  }

  /** Hands over a block that was saved before, once. */
  take<T>(name: string): T | undefined {
    const bytes = this.loaded.get(name)
    this.loaded.delete(name)
    return bytes && unpack<T>(bytes)
  }

  /** The numbers that follow `prefix` in the names of blocks not yet taken, ascending. */
  ids(prefix: string): number[] {
    const names = [...this.loaded.keys()].filter((name) => name.startsWith(prefix))
    return names.map((name) => Number(name.slice(prefix.length))).sort((a, b) => a - b)
  }

  /** `content` is called at the next checkpoint: most cells are gone by then, and are never packed. */
  put(name: string, content: () => unknown): void {
    this.changed.set(name, content)
  }

  remove(name: string): void {
    this.changed.delete(name)
    this.loaded.delete(name)
    if (this.stored.delete(name)) this.removed.push(name)
  }

  removeAll(prefix = ''): void {
    for (const name of [...this.stored, ...this.changed.keys()])
      if (name.startsWith(prefix)) this.remove(name)
  }

  flush(into: Checkpoint): void {
    for (const name of this.removed) if (!this.changed.has(name)) into.remove.push(this.prefix + name)
    for (const [name, content] of this.changed) {
      into.put.push({ key: this.prefix + name, data: pack(content()) })
      this.stored.add(name)
    }
    this.changed.clear()
    this.removed = []
  }
}
