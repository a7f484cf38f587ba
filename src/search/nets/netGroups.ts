import type { Inspector } from '../../constraints/inspector.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import { GuidedSearch } from '../guided/guidedSearch.ts'
import { type BoardHint, warmStartOf } from '../core/hints.ts'
import type { SavedBlocks } from '../saving/savedBlocks.ts'
import type { GroupSearch } from '../core/groupSearch.ts'
import { checkPlainSize, PlainSearch } from '../plain/plainSearch.ts'
import { type Found, foundFromWiring, wiringOf } from '../core/bestLayouts.ts'
import { NetGroup } from '../core/netGroup.ts'
import type { Steps } from '../../board/steps.ts'
import type { Checkpoint, Method } from '../types.ts'

/** The steps that a group gets before the next has its turn. */
const TURN = 64

/**
 * The board's nets in groups that are searched apart, in turns. Each net starts alone, whatever the
 * constraints; groups are merged only when their layouts are seen to clash.
 */
export class NetGroups {
  all: GroupSearch[] = []
  loaded = false
  /** The group that examined a tree last. */
  latest?: GroupSearch
  /** A group that is proven to have no valid layout. */
  hopeless?: GroupSearch
  /** Rises whenever a group finds a tree worth reporting, or finishes. */
  version = 0
  private readonly rules: Rulebook
  private readonly inspector: Inspector
  private readonly method: Method
  private readonly blocksOf: (owner: string) => SavedBlocks
  private readonly blocks: SavedBlocks
  private readonly retired: SavedBlocks[] = []
  private readonly ofNet: GroupSearch[] = []
  private readonly savedBound: number
  private wanted: number
  /** The groups that have not had their turn in this pass, last first. */
  private waiting: GroupSearch[] = []
  private stepsLeft = TURN

  constructor(
    rules: Rulebook,
    inspector: Inspector,
    method: Method,
    wanted: number,
    blocksOf: (owner: string) => SavedBlocks,
  ) {
    this.rules = rules
    this.inspector = inspector
    this.method = method
    this.wanted = wanted
    this.blocksOf = blocksOf
    this.blocks = blocksOf('parts')
    this.savedBound = this.blocks.take('bound') ?? 0
    if (method === 'plain')
      for (const { length } of rules.board.netPins) checkPlainSize(length, (length * (length - 1)) / 2)
  }

  /** Makes the groups, from what is saved if anything is. It must end before any of them is stepped. */
  *load(hint?: BoardHint): Steps {
    const { netPins, netOf, pinCount } = this.rules.board
    const groups =
      this.blocks.take<number[][]>('groups') ??
      netPins.flatMap((_, net) => (this.rules.board.wireCount(net) > 0 ? [[net]] : []))
    const keysOfNet = netPins.map((): number[] => [])
    for (const key of hint?.keys ?? []) keysOfNet[netOf[key % pinCount]].push(key)
    for (const nets of groups) {
      this.all.push(this.create(nets, hint && { ...hint, keys: nets.flatMap((net) => keysOfNet[net]) }))
      yield
    }
    this.loaded = true
  }

  get betweenPasses(): boolean {
    return this.waiting.length === 0
  }

  /** The groups' constraints are some of the board's, so their cheapest layouts together cost no more than its. */
  get lowerBound(): number {
    return this.loaded ? this.all.reduce((sum, search) => sum + search.lowerBound, 0) : this.savedBound
  }

  /** A layout that takes any group's wires from outside its incumbents costs at least this. */
  get floor(): number {
    const step = this.all.reduce(
      (least, search) => Math.min(least, search.floor - search.lowerBound),
      Infinity,
    )
    return this.lowerBound + step
  }

  want(layouts: number): void {
    this.wanted = layouts
    for (const search of this.all) search.incumbents.places = layouts
  }

  searchOf(pin: number): GroupSearch {
    return this.ofNet[this.rules.board.netOf[pin]]
  }

  /** Gives one step to the group whose turn it is. Returns the trees examined: 0 or 1. */
  step(): number {
    if (this.waiting.length === 0) this.waiting = this.all.filter((search) => !search.finished).reverse()
    const search = this.waiting.at(-1)
    if (!search) {
      this.hopeless = this.all.find(({ lowerBound }) => lowerBound === Infinity)
      return 0
    }
    const { trees, closest, incumbents } = search
    const { version, best } = incumbents
    search.step()
    const hasNewBest = incumbents.best !== best || search.closest !== closest
    if (hasNewBest || search.finished || incumbents.version !== version) this.version++
    if (search.trees > trees) this.latest = search
    if (search.lowerBound === Infinity) this.hopeless = search
    if (search.finished || --this.stepsLeft === 0 || (hasNewBest && this.waiting.length === 1)) {
      this.waiting.pop()
      // Each pass ends in a look at all the layouts, so a long list earns longer turns.
      this.stepsLeft = TURN + incumbents.entries.length
    }
    return search.trees - trees
  }

  /** Hands each group its share of a layout of the whole board. */
  offer({ keys, forms }: Found): void {
    const { board, routes } = this.rules
    const shares = new Map(this.all.map((search): [GroupSearch, number[]] => [search, []]))
    keys.forEach((key, wire) => shares.get(this.searchOf(key % board.pinCount))!.push(wire))
    for (const [search, share] of shares) {
      const own = {
        keys: Int32Array.from(share, (wire) => keys[wire]),
        forms: forms && Uint8Array.from(share, (wire) => forms[wire]),
      }
      if (search.offer(foundFromWiring(routes, wiringOf(board, own)))) this.version++
    }
  }

  /** Searches each group of groups as one from now on. */
  merge(groups: GroupSearch[][]): void {
    const prices = this.prices()
    const merged = groups.map((group) => {
      const nets = group.flatMap(({ netGroup }) => netGroup.boardNets).sort((a, b) => a - b)
      const keys = group.flatMap(({ incumbents, closest }) => [
        ...((incumbents.entries[0] ?? closest)?.keys ?? []),
      ])
      const search = this.create(nets, { keys, prices })
      search.raiseFloor(group.reduce((sum, { lowerBound }) => sum + lowerBound, 0))
      return search
    })
    const gone = new Set(groups.flat())
    for (const { blocks } of gone) {
      blocks.removeAll()
      this.retired.push(blocks)
    }
    this.all = [...this.all.filter((search) => !gone.has(search)), ...merged]
    this.waiting = []
    this.version++
    this.blocks.put('groups', () => this.all.map(({ netGroup }) => netGroup.boardNets))
  }

  /** The pins' prices, by the board's numbers. */
  prices(): Float64Array {
    const prices = new Float64Array(this.rules.board.pinCount)
    for (const search of this.all) {
      const own = search instanceof GuidedSearch ? search.prices : undefined
      if (own) search.netGroup.boardPins.forEach((boardPin, pin) => (prices[boardPin] = own[pin]))
    }
    return prices
  }

  flush(into: Checkpoint): void {
    this.blocks.put('bound', () => this.lowerBound)
    for (const blocks of [this.blocks, ...this.retired.splice(0), ...this.all.map((search) => search.blocks)])
      blocks.flush(into)
  }

  private create(nets: number[], hint?: BoardHint): GroupSearch {
    const netGroup = new NetGroup(this.rules, this.inspector, nets)
    const blocks = this.blocksOf(`${nets[0]}+${nets.length}`)
    const search =
      this.method === 'plain'
        ? new PlainSearch(netGroup, blocks, this.wanted)
        : new GuidedSearch(netGroup, blocks, this.wanted, hint && warmStartOf(netGroup, hint))
    for (const net of nets) this.ofNet[net] = search
    return search
  }
}
