import type { Steps } from '../../board/steps.ts'
import type { Random } from '../core/random.ts'
import { FAULTS, Penalties } from './draft/change.ts'
import type { Draft } from './draft/draft.ts'
import { Moves } from './moves.ts'
import { Regions } from './regions.ts'

/** A longer loop seldom holds a good exchange, and takes long to walk. */
const LONGEST_LOOP = 300
const WORK_PER_MOVE = 70
const WORK_PER_YIELD = 1.5e6
/** Penalties move by this share after each block of moves. */
const PENALTY_STEP = 0.02
/** They settle where the draft is free of each kind of fault for this share of the time. */
const VALID_SHARE = 0.5
const LOOSE_VALID_SHARE = 0.2
/** An episode cools to this share of its first heat. */
const COOLING = 0.14

/** Exponentially distributed numbers: a rise is allowed if it is under the heat times one of these. */
const LUCK = Float64Array.from({ length: 1024 }, (_, i) => -Math.log((i + 0.5) / 1024))

/**
 * Mends and cheapens a draft under any constraints, by simulated annealing with faults at a price. It works in
 * episodes, each on one region, and each ends at the best layout that it passed. So an episode costs the same
 * on any size of board.
 */
export class Annealer {
  readonly regions: Regions
  /** Episodes of mending since the faults last fell. It widens the next one. */
  stuck = 0
  /** Called now and then with the pins that it is working on, while it cheapens the draft. */
  sample?: (pins: number[]) => void
  private readonly draft: Draft
  private readonly near: number[][]
  private readonly random: Random
  private readonly penalties = new Penalties()
  /** Where the penalties have settled, in usual wires. */
  private readonly learnt = { loose: new Penalties().setAll(1), strict: new Penalties().setAll(1) }
  private readonly moves: Moves
  private readonly best = { faults: 0, cost: 0, slack: 0 }
  private pauseAt = 0

  constructor(draft: Draft, near: number[][], random: Random) {
    this.draft = draft
    this.near = near
    this.random = random
    this.moves = new Moves(draft, this.penalties, random)
    this.regions = new Regions(draft, near, random)
  }

  /** One episode round a fault. It never leaves more faults than it found. */
  *mend(): Steps {
    const { draft, random, regions, stuck } = this
    const { faults } = draft
    const pins = regions.atFault(4 + random.below(6 + Math.min(2 * stuck, 60)))
    if (stuck % 8 < 7) yield* this.squeeze(pins)
    else {
      // What resists may need several branches to shift.
      const wide = regions.around(pins[0] ?? 0, 40 + random.below(8 * Math.min(stuck, 30)))
      yield* this.cheapen(wide, 300, 0.3 + 0.5 * random.fraction())
    }
    this.stuck = draft.faults < faults ? 0 : stuck + 1
  }

  /**
   * One episode that leaves no more faults than it found. It tries `sweeps` moves for each pin, and cools from `heat`
   * usual wires. If it `roams`, it ends at the best layout of its cooler half, even one dearer than the first.
   */
  *cheapen(pins: number[], sweeps: number, heat: number, roams = false): Steps {
    const { draft, penalties } = this
    // Full branches trade pins only by way of an overload, so they are left invalid for longer.
    const isLoose = roams || draft.netGroup.treeRules.length > 0
    const learnt = isLoose ? this.learnt.loose : this.learnt.strict
    const usual = this.usualCost(pins)
    const blocks = Math.ceil(sweeps / 10)
    const validShare = isLoose ? LOOSE_VALID_SHARE : VALID_SHARE
    const step = Math.min(0.1, Math.max(PENALTY_STEP, 3 / blocks))
    this.begin(0)
    this.moves.longestLoop = LONGEST_LOOP
    for (let block = 0; block < blocks; block++) {
      const done = block / blocks
      if (roams && block === blocks >> 1) this.best.cost = Infinity
      // The end is a quench, which takes the last small gains and faults.
      const quench = done > 0.96 || block === blocks - 1
      const now = quench ? 0 : heat * COOLING ** done
      for (const kind of FAULTS) penalties[kind] = usual * learnt[kind] * (quench ? 3 : 1)
      yield* this.run(pins, 10 * pins.length, usual * now, 0.1)
      this.sample?.(pins)
      if (quench) continue
      for (const kind of FAULTS) {
        const change = 2 * step * (validShare - Number(draft.faultsOf(kind) === 0))
        learnt[kind] = Math.min(50, Math.max(0.1, learnt[kind] * (1 + change)))
      }
    }
    draft.revert()
  }

  /** Cools while it raises the price of all faults. */
  private *squeeze(pins: number[]): Steps {
    const { draft, random, stuck } = this
    const usual = this.usualCost(pins)
    const price = usual * (1 + (5 + Math.min(stuck, 30)) * random.fraction() ** 2)
    const heat = (stuck > 2 && random.below(2) ? price / 2 : usual) * (0.05 + 0.35 * random.fraction())
    const blocks = 4 + random.below(4 + Math.min(2 * stuck, 60))
    const overloadShare = draft.feeds.overloadShare ** (0.4 + 0.6 * random.fraction())
    const last = price * 4 + 2 * draft.netGroup.rules.routes.jumperCost
    // Another layout with as few faults is a new place to try from, even if it is a little dearer.
    this.begin(stuck > 2 ? usual : 0)
    this.moves.longestLoop = stuck > 2 ? Infinity : LONGEST_LOOP
    for (let block = 0; block < blocks && draft.faults > 0; block++) {
      const done = block / (blocks - 1)
      this.penalties.setAll(price + (last - price) * done * done).overload *= overloadShare
      yield* this.run(pins, 10 * pins.length, heat * (1 - done), Math.min(0.5, 0.1 + 0.02 * stuck))
    }
    draft.revert()
  }

  private begin(slack: number): void {
    const { draft, best } = this
    draft.keep()
    best.faults = draft.faults
    best.cost = draft.cost
    best.slack = slack
  }

  private usualCost(pins: number[]): number {
    const { forest, pool, cost, netGroup } = this.draft
    let sum = cost / netGroup.treeSize
    for (const pin of pins) if (forest.up[pin] >= 0) sum += pool.cost[forest.up[pin]] + forest.premiumAt[pin]
    return sum / (pins.length + 1) || 1
  }

  /** `farShare` is the chance, at each step, that a move reaches on to a neighbour's neighbour. */
  private *run(pins: number[], moves: number, heat: number, farShare: number): Steps {
    const { draft } = this
    while (moves > 0) {
      moves -= this.tryMoves(pins, Math.min(moves, 64), heat, farShare)
      if (draft.work < this.pauseAt && !draft.netGroup.rules.due) continue
      this.pauseAt = draft.work + WORK_PER_YIELD
      yield
    }
  }

  /** Returns how many it tried, which is fewer if one had to route a wire. */
  private tryMoves(pins: number[], count: number, heat: number, farShare: number): number {
    const { draft, near, random, best } = this
    const { routes } = draft.netGroup.rules
    const routed = routes.work
    let tried = 0
    while (tried < count && routes.work === routed) {
      tried++
      const a = pins[random.below(pins.length)]
      let b = near[a][random.below(near[a].length)]
      while (random.fraction() < farShare) b = near[b][random.below(near[b].length)]
      if (a === b || !this.moves.join(a, b, heat * LUCK[random.below(1024)])) continue
      const { faults, cost } = draft
      if ((faults - best.faults || cost - best.cost * (1 + 1e-13) - best.slack) > 0) continue
      best.faults = faults
      best.cost = cost
      draft.keep()
    }
    draft.laid.work += WORK_PER_MOVE * tried
    return tried
  }
}
