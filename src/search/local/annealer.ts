import type { Random } from '../core/random.ts'
import type { Steps } from '../../board/steps.ts'
import type { ExchangeTree } from './exchangeTree.ts'

/** A loop longer than this seldom holds a good exchange, and takes long to walk. */
const LONGEST_LOOP = 300

/**
 * Mends and shortens a tree under any constraints. Each episode anneals the wires round one pin, with
 * violations at a price, and then goes back to the best tree that it passed: the fewest violations first,
 * then the least length. So a valid tree never gets worse, and an episode costs the same on any size of board.
 */
export class Annealer {
  readonly tree: ExchangeTree
  /** About a nanosecond each. */
  work = 0
  private readonly random: Random
  private readonly clashesWithNew: Int32Array
  private move = 0
  /** The exchanges made since the best tree, three numbers each. */
  private readonly sinceBest: number[] = []
  /** Episodes since the violations last fell. It widens the next one. */
  stuck = 0

  constructor(tree: ExchangeTree, random: Random) {
    this.tree = tree
    this.random = random
    this.clashesWithNew = new Int32Array(tree.wires.count)
  }

  /** Runs one episode. True if the tree got better. */
  *episode(): Steps<boolean> {
    const { tree, random, sinceBest } = this
    const { netGroup, cost: length } = tree.wires
    const mending = tree.violations > 0
    const size = mending ? 6 + random.below(6 + Math.min(this.stuck, 60)) : 8 + random.below(32)
    const nearby = this.wiresRound(mending ? this.troubledPin() : random.below(netGroup.pinCount), size)
    if (nearby.length === 0) return false

    const scale = length[nearby[random.below(nearby.length)]] / 2 + tree.length / netGroup.treeSize / 2 || 1
    const price = scale * (0.3 + (mending ? 5 : 2) * random.fraction() ** 2)
    const heat = scale * (0.05 + 0.35 * random.fraction())
    const moves = nearby.length * (mending ? 6 + random.below(4 + Math.min(this.stuck, 40)) : 20)
    const margin = 1e-11 * tree.length
    // Another tree with as few violations is a new place to try from, even if it is a little longer.
    const slack = mending && this.stuck > 2 ? scale : margin
    const before = { violations: tree.violations, length: tree.length }
    const best = { ...before, excess: tree.excess }
    for (let move = 0, pause = this.work + 2e6; move < moves; move++) {
      const done = move / moves
      const entering = nearby[random.below(nearby.length)]
      if (
        tree.slot[entering] < 0 &&
        this.tryWire(entering, price * (1 + 3 * done * done), heat * (1 - done))
      ) {
        if ((tree.violations - best.violations || tree.length - best.length - slack) <= 0) {
          best.violations = tree.violations
          best.length = tree.length
          best.excess = tree.excess
          sinceBest.length = 0
        }
      }
      if (this.work > pause || netGroup.rules.due) {
        pause = this.work + 2e6
        yield
      }
    }
    while (sinceBest.length > 0) {
      tree.exchange(sinceBest.pop()!, sinceBest.pop()!, sinceBest.pop()!)
      if (netGroup.rules.due) yield
    }
    tree.excess = best.excess
    this.stuck = best.violations < before.violations ? 0 : this.stuck + 1
    return best.violations < before.violations || best.length < before.length - 100 * margin
  }

  /** A pin at a violation, or any pin if the trouble is with the tree as a whole. */
  troubledPin(): number {
    const { members, faults, overload, wires } = this.tree
    const first = this.random.below(members.length)
    for (let i = 0; i < members.length && this.tree.localFaults > 0; i++) {
      const wire = members[(first + i) % members.length]
      const [a, b] = [wires.from[wire], wires.to[wire]]
      if (faults[wire] > 0 || overload[a] > 0 || overload[b] > 0) return this.random.below(2) ? a : b
    }
    return wires.from[members[first]]
  }

  /** The wires at about `size` pins near `centre`, on any net whose wires clash with theirs. */
  private wiresRound(centre: number, size: number): number[] {
    const { wires, slot } = this.tree
    const pins = new Set([centre])
    const nearby = new Set<number>()
    for (const pin of pins) {
      const [first, count] = [wires.firstAt[pin], wires.firstAt[pin + 1] - wires.firstAt[pin]]
      for (let i = 0; i < Math.min(count, 24); i++) {
        const wire = wires.atPin[first + (count > 24 ? this.random.below(count) : i)]
        nearby.add(wire)
        if (pins.size >= size) continue
        pins.add(wires.otherEnd(wire, pin))
        if (wires.netGroup.nets.length === 1) continue
        for (const other of wires.clashesOf(wire)) if (slot[other] >= 0) pins.add(wires.from[other])
      }
    }
    this.work += 100 * nearby.size
    return [...nearby]
  }

  /** Puts a wire in, in place of the one on its loop that it pays best to drop, if the heat allows. */
  private tryWire(entering: number, price: number, heat: number): boolean {
    const { tree, random, clashesWithNew } = this
    const { wires, overload, faults, loopPins } = tree
    const { from, to, cost: length, netGroup } = wires
    const size = tree.findLoop(
      entering,
      tree.localFaults > 0 && this.stuck > 2 ? netGroup.pinCount : LONGEST_LOOP,
    )
    this.work += 60 + 25 * (size || LONGEST_LOOP)
    const mark = ++this.move
    if (faults[entering] > 0) {
      const clashes = wires.clashesOf(entering)
      for (let i = 0; i < clashes.length; i++) clashesWithNew[clashes[i]] = mark
      this.work += clashes.length
    }
    const a = from[entering]
    const b = to[entering]
    const added = faults[entering] + Number(overload[a] >= 0) + Number(overload[b] >= 0)
    // The rules on whole trees are too dear to ask about every wire of the loop, so chance picks for them.
    const blur = netGroup.treeRules.length > 0 ? 2 * price * random.fraction() : heat
    let choice = -1
    let choiceCost = 0
    let choiceScore = Infinity
    for (let i = 0; i < size; i++) {
      const leaving = tree.wireAbove(loopPins[i])
      const p = from[leaving]
      const q = to[leaving]
      const dropped =
        faults[leaving] +
        Number(clashesWithNew[leaving] === mark) +
        Number(overload[p] + Number(p === a || p === b) > 0) +
        Number(overload[q] + Number(q === a || q === b) > 0)
      const cost = length[entering] - length[leaving] + price * (added - dropped)
      if (cost >= choiceScore) continue
      const score = cost + blur * random.fraction()
      if (score >= choiceScore) continue
      choice = i
      choiceCost = cost
      choiceScore = score
    }
    const allowance = -heat * Math.log(random.fraction())
    if (choice < 0 || choiceCost - price * tree.excess > allowance) return false
    const top = loopPins[choice]
    const end = tree.loopEnds[choice]
    if (netGroup.treeRules.length > 0) {
      const excess = tree.excessAfter(tree.wireAbove(top), entering)
      this.work += 20 * netGroup.pinCount
      if (choiceCost + price * (excess - tree.excess) > allowance) return false
      tree.excess = excess
    }
    this.sinceBest.push(end, top, tree.exchange(entering, end, top))
    this.work += 200
    return true
  }
}
