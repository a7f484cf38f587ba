import type { Steps } from '../../../board/steps.ts'
import type { Random } from '../../core/random.ts'
import { type Branch, costOfBranches } from '../recombine/branchPool.ts'
import type { ColumnGeneration, Relaxed } from './columnGeneration.ts'
import type { Column } from './columnStore.ts'
import type { Member } from './coverProgramme.ts'
import type { Remainder } from './remainder.ts'

/** Smaller programmes are quicker and their choices harder, so the beam widens as the pins run out. */
const WIDEST = 16
/** The branches that one node offers, and the offers that are tried for each place in the beam. */
const OFFERS = 4
const TRIED = 2
/** How far chance may lift an offer's rank, and the share of the first gap that the least likely is thought to lose. */
const NOISE = 0.8
const DOUBT = 0.5
/** A child is good enough if it uses up no more than this much of its pins' share of the gap. */
const FAIR = 0.5
const ROUNDS = 4
const LEAST_SHARE = 0.05

/** Some branches, and the programme of what they leave. */
interface Node {
  taken: Column[]
  /** The same in whatever order they were taken. */
  key: number
  pinsLeft: number
  /** The cost of both. */
  estimate: number
  relaxed: Relaxed
}

interface Offer {
  node: Node
  column: Column
  rank: number
}

const byRank = (p: Offer, q: Offer): number => p.rank - q.rank

function likeliest({ members }: Relaxed): Member[] {
  return members.filter(({ share }) => share > LEAST_SHARE).sort((p, q) => q.share - p.share)
}

/** Feeds a remainder by taking one branch at a time from its programme, and follows the best few choices at each step. */
export class BeamSearch {
  private readonly remainder: Remainder
  private readonly generation: ColumnGeneration
  private readonly random: Random
  private toBeat: number
  private best?: Branch[]

  constructor(remainder: Remainder, generation: ColumnGeneration, random: Random, toBeat: number) {
    this.remainder = remainder
    this.generation = generation
    this.random = random
    this.toBeat = toBeat
  }

  /**
   * Returns the cheapest branches found or, with none below `toBeat`, those of the last programme, the likeliest
   * first. The beam is one wide at `reach` pins.
   */
  *run(first: Relaxed, reach: number): Steps<Branch[]> {
    const gap = this.toBeat - first.cost
    let last: Branch[] = []
    let beam: Node[] = [
      { taken: [], key: 0, pinsLeft: this.remainder.pins().length, estimate: first.cost, relaxed: first },
    ]
    while ((beam = beam.filter(({ estimate }) => estimate < this.toBeat)).length > 0) {
      const [{ taken, relaxed, pinsLeft, estimate }] = beam
      last = [...taken, ...likeliest(relaxed).map(({ column }) => column)]
      const offers = beam.flatMap((node) => this.offersOf(node, gap)).sort(byRank)
      beam = yield* this.follow(offers, estimate, Math.min(WIDEST, Math.ceil((reach / pinsLeft) ** 2)))
    }
    return this.best ?? last
  }

  private offersOf(node: Node, gap: number): Offer[] {
    const members = likeliest(node.relaxed)
    const largest = Math.max(...members.map(({ column }) => column.pins.length))
    const offers = members.map(({ column, share }) => {
      const trust = ((share * column.pins.length) / largest) * (1 + NOISE * this.random.fraction())
      return { node, column, rank: node.estimate + DOUBT * gap * (1 - trust) }
    })
    return offers.sort(byRank).slice(0, OFFERS)
  }

  /** The next beam, the best first. `least` is the best estimate in this one. */
  private *follow(offers: Offer[], least: number, width: number): Steps<Node[]> {
    const { remainder, generation } = this
    const fixed = remainder.taken.length
    const children = new Map<number, Node>()
    let fair = 0
    for (const { node, column } of offers) {
      if (fair >= width || children.size > TRIED * width) break
      const key = node.key ^ Math.imul(column.key, column.key | 1)
      const taken = [...node.taken, column]
      const cost = costOfBranches(taken)
      const pinsLeft = node.pinsLeft - column.pins.length
      if (pinsLeft === 0 && cost < this.toBeat) [this.best, this.toBeat] = [taken, cost]
      if (pinsLeft === 0 || children.has(key)) continue
      for (const branch of taken) yield* remainder.take(branch)
      const enough = least + (FAIR * (this.toBeat - least) * column.pins.length) / node.pinsLeft - cost
      const relaxed = yield* generation.relax(node.relaxed, { rounds: ROUNDS, enough })
      remainder.giveBack(fixed)
      if (relaxed.cost < enough) fair++
      children.set(key, { taken, key, pinsLeft, estimate: cost + relaxed.cost, relaxed })
    }
    return [...children.values()].sort((p, q) => p.estimate - q.estimate).slice(0, width)
  }
}
