import type { Wiring } from '../../board/board.ts'
import { orderByKey } from '../../geometry/sortByKey.ts'
import { type Found, wiringOf } from '../core/bestLayouts.ts'
import { Random } from '../core/random.ts'
import type { NetGroup } from '../core/netGroup.ts'
import type { Steps } from '../../board/steps.ts'
import { allForms, joinWirings, WireList, WireSet } from '../core/wireSet.ts'
import { Annealer } from './annealer.ts'
import { ChainSearch } from './chainSearch.ts'
import { ExchangeTree } from './exchangeTree.ts'
import { Greedy } from './greedy.ts'
import { neighbours } from './neighbours.ts'
import { sectorTrees } from './sectors.ts'

/** Episodes without a violation mended. */
const WIDEN_AFTER = 10
const MOST_NEIGHBOURS = 64
const NO_WIRES: Wiring = { from: [], to: [] }

/** Finds good trees quickly and proves nothing. Each tree that it reports is still to be inspected. */
export class LocalSearch {
  /** About a nanosecond each. */
  work = 0
  /** Prices of pins, which steer the trees that it builds. */
  prices?: Float64Array
  private readonly netGroup: NetGroup
  private readonly report: (found: Found) => void
  private readonly random: Random
  private wires: WireSet
  private barred = new Uint8Array(0)
  private current = NO_WIRES
  private currentCost = Infinity
  private valid = false
  // Each works on `current`, and is dropped when the other changes it.
  private annealer?: Annealer
  private chains?: ChainSearch[]

  constructor(wires: WireSet, seed: number, report: (found: Found) => void) {
    this.netGroup = wires.netGroup
    this.wires = wires
    this.random = new Random(seed)
    this.report = report
  }

  /** The cost of the tree in hand, if it is valid. */
  get cost(): number {
    return this.valid ? this.currentCost : Infinity
  }

  /** Lets later trees use these wires too. */
  *learn(wiring: Wiring): Steps {
    const missing = new WireList()
    for (let i = 0; i < wiring.from.length; i++) {
      if (this.wires.find(wiring.from[i], wiring.to[i]) < 0) missing.add(wiring.from[i], wiring.to[i])
    }
    if (missing.from.length > 0) {
      this.wires = yield* WireSet.of(
        this.netGroup,
        joinWirings([this.wires, yield* allForms(this.netGroup, missing)]),
      )
      this.annealer = undefined
    }
    const known = this.barred
    if (known.length === this.wires.count) return
    const { count } = this.wires
    const barred = new Uint8Array(count)
    barred.set(known)
    for (let wire = known.length; wire < count; wire++) {
      barred[wire] = Number(!this.wires.allows(wire))
      if (this.netGroup.rules.due) yield
    }
    this.barred = barred
  }

  /** Builds a new tree, keeping what it can of `kept`. */
  *construct(kept = NO_WIRES): Steps {
    const preferred = kept.from.length > 0 ? kept : yield* sectorTrees(this.netGroup, this.random.fraction())
    yield* this.learn(preferred)
    const { wires, netGroup } = this
    const greedy = yield* new Greedy(wires, this.weights(), this.barred).build(wires.findAll(preferred))
    const chains = yield* this.chainsFrom(wires.pick(greedy.taken))
    for (const chain of chains) yield* chain.descend()
    if (!netGroup.nets.every((net) => net.chain)) yield* greedy.force()
    yield
    yield* this.adopt(this.withChains(wires.pick(greedy.taken), chains))
    this.chains = chains
    this.work += 300 * wires.count
  }

  /** Goes on from this tree, given by the group's pin numbers. */
  *adopt(wiring: Wiring): Steps {
    this.annealer = this.chains = undefined
    yield* this.settleOn(wiring)
  }

  /** Does about `work` nanoseconds' worth, or less if `untilValid` and the tree becomes valid. */
  *improve(work: number, untilValid = false): Steps {
    const { netGroup, random } = this
    const end = this.work + work
    // Reporting a tree takes time in proportion to its size, so a large one is reported less often.
    const burst = Math.min(work, Math.max(3e5, 1e4 * netGroup.pinCount))
    const onlyChains =
      netGroup.nets.every((net) => net.chain) && !netGroup.hasPairRules && !netGroup.treeRules.length
    const someChain = netGroup.nets.some((net) => net.chain)
    while (this.work < end && netGroup.treeSize > 0 && !(untilValid && this.valid)) {
      const kick = onlyChains ? this.valid || random.below(2) : this.valid && someChain && random.below(2)
      yield* kick ? this.kickChains(burst, onlyChains) : this.anneal(burst, untilValid)
    }
  }

  /** Reports up to `most` valid trees, shorter than `below`, that are one exchange from this valid one. */
  *explore(wiring: Wiring, below: number, most: number): Steps {
    const tree = yield* this.plant(wiring)
    for (const neighbour of yield* neighbours(tree, below, most)) {
      this.report(this.netGroup.found(neighbour()))
      this.work += 1000 * this.netGroup.pinCount
      yield
    }
    this.work += 300 * this.wires.count
  }

  private *plant(wiring: Wiring): Steps<ExchangeTree> {
    yield* this.learn(wiring)
    this.work += 20 * this.wires.count
    return yield* new ExchangeTree(this.wires, this.barred).plant(this.wires.findAll(wiring))
  }

  private weights(): Float64Array {
    const { prices, wires } = this
    const { from, to, cost: length } = wires
    const { y } = this.netGroup
    const height = y.reduce((most, value) => Math.max(most, Math.abs(value - y[0])), 0) || 1
    // Among equal wires, rows come first and then the upper ones, so a grid is wired to and fro.
    const tilt = (wire: number): number =>
      1e-6 * Math.abs(y[from[wire]] - y[to[wire]]) + (1e-7 * length[wire] * (y[from[wire]] - y[0])) / height
    return length.map((own, wire) => own + (prices ? prices[from[wire]] + prices[to[wire]] : tilt(wire)))
  }

  private *settleOn(wiring: Wiring): Steps {
    const found = this.netGroup.found(wiring)
    this.current = wiring
    this.currentCost = found.cost
    yield
    this.valid = this.passes(found)
    yield
    this.report(found)
    yield
  }

  private passes(found: Found): boolean {
    const { inspector, rules, pinCount, hasPairRules } = this.netGroup
    this.work += (hasPairRules ? 1500 : 300) * pinCount
    return inspector.passes(wiringOf(rules.board, found))
  }

  private *chainsFrom(forest: Wiring): Steps<ChainSearch[]> {
    const chains: ChainSearch[] = []
    const weights = this.weights()
    for (const net of this.netGroup.nets) {
      if (!net.chain) continue
      chains.push(yield* ChainSearch.of(this.wires, weights, net, forest, this.random))
      this.work += 3000 * (net.end - net.start)
    }
    return chains
  }

  /** `wiring`, with the chains in place of its own wires in their nets. */
  private withChains({ from, to, form }: Wiring, chains: ChainSearch[]): Wiring {
    const { nets, netOf } = this.netGroup
    const kept = Array.from(from, (_, i) => i).filter((i) => !nets[netOf[from[i]]].chain)
    const others = {
      from: kept.map((i) => from[i]),
      to: kept.map((i) => to[i]),
      form: form && kept.map((i) => form[i]),
    }
    return joinWirings([others, ...chains.map((chain) => chain.wiring())])
  }

  private *kickChains(work: number, onlyChains: boolean): Steps {
    const chains = (this.chains ??= yield* this.chainsFrom(this.current))
    const wiring = (): Wiring => this.withChains(this.current, chains)
    const accept = (): boolean => onlyChains || this.passes(this.netGroup.found(wiring()))
    let gain = 0
    for (let end = this.work + work, pause = this.work + 1e6; this.work < end;) {
      const chain = chains[this.random.below(chains.length)]
      const before = chain.work
      gain += chain.kick(accept, onlyChains)
      this.work += chain.work - before
      if (this.work < pause && !this.netGroup.rules.due) continue
      pause = this.work + 1e6
      yield
    }
    yield
    if (gain === 0) return
    this.annealer = undefined
    yield* this.settleOn(wiring())
  }

  private *anneal(work: number, untilValid: boolean): Steps {
    const annealer = this.annealer ?? new Annealer(yield* this.plant(this.current), this.random)
    const { wires } = (this.annealer = annealer).tree
    const start = annealer.work
    let improved = false
    while (annealer.work - start < work && !(untilValid && improved && annealer.tree.violations === 0)) {
      annealer.work += 1000
      if (yield* annealer.episode()) improved = true
      yield
    }
    this.work += annealer.work - start
    if (improved) {
      this.chains = undefined
      yield* this.settleOn(wires.pick(annealer.tree.members))
    }
    if (annealer.tree.violations > 0 && annealer.stuck > WIDEN_AFTER) yield* this.widen(annealer)
  }

  /** Adds longer wires round a violation that the short ones cannot mend. */
  private *widen(annealer: Annealer): Steps {
    const { netGroup, wires } = this
    const centre = annealer.troubledPin()
    const { start, end } = netGroup.nets[netGroup.netOf[centre]]
    const nearest = orderByKey(
      new Float64Array(end - start).map((_, i) => netGroup.straightDistance(centre, start + i)),
    )
    const count = Math.min(
      nearest.length,
      MOST_NEIGHBOURS,
      2 * (wires.firstAt[centre + 1] - wires.firstAt[centre]),
    )
    const wider = { from: new Array<number>(), to: new Array<number>() }
    for (const near of nearest.subarray(0, 4)) {
      for (const far of nearest.subarray(0, count)) {
        wider.from.push(start + near)
        wider.to.push(start + far)
      }
    }
    this.work += 50 * nearest.length
    yield* this.learn(wider)
  }
}
