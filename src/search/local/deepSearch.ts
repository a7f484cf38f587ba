import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'
import { canDive, Diver } from './dive/diver.ts'
import type { LocalSearch } from './localSearch.ts'
import { canRecombine, Recombiner } from './recombine/recombiner.ts'

/** The most pins that are melted at once. Branches recombine best among few, so those sizes take turns. */
const MOST_PINS = 1000
const FEW_PINS = 200
/** Moves for each pin. Recombining gains more from many short rounds than from a few long ones, above all among many pins. */
const FIRST_SWEEPS = 300
const mostSweepsRecombined = (pins: number): number => (pins > 130 ? 500 : 1500)
const MOST_SWEEPS = 15_000
/** In usual wires. */
const LEAST_HEAT = 0.32
/** The work of polishing, as a share of that of melting. */
const POLISH = 0.2
const ROUNDS_A_COMBINATION = 3
const FRESH_SHARE = 0.5
/** Polishing has stalled when a round of it gains less than this share. */
const ENOUGH = 0.0002
/** Where dives apply, their share of the work, and the lag behind the best layout at which it is halved. */
const DIVING = { most: 0.7, least: 0.15, lag: 0.01 }
const MELTS_BEFORE_DIVING = 3
/** A dive's layout is annealed gently, so that it keeps its shape. */
const AFTER_DIVE = { sweeps: 300, heat: 0.15, workPerPin: 5e4 }

/**
 * The long search for a cheaper layout, in rounds. A round melts the layout, or a region of a large one, cools
 * it and polishes it. The branches that it passes on the way are recombined with those of earlier rounds.
 * Where branches are small and limited in size, other rounds start from a dive.
 */
export class DeepSearch {
  private readonly local: LocalSearch
  private best?: { wiring: Wiring; cost: number }
  private recombiner?: Recombiner
  private diver?: Diver
  private divingWork = 0
  private cheapestDive = Infinity
  private rounds = 0
  private centre = 0
  /** Short episodes gain fastest at first, so melting waits until they stall. */
  private isPolished = false

  constructor(local: LocalSearch) {
    this.local = local
  }

  /**
   * One round, from the layout that the local search holds, or from one built on the `suggested` wires.
   * It leaves the best one known there.
   */
  *round(suggested?: Wiring): Steps {
    const { local } = this
    const { nets, treeRules, pinCount } = local.draft.netGroup
    const { cost, isValid } = local
    this.note()
    this.collectBranches()
    if (suggested) {
      yield* local.construct(suggested)
      yield* local.improve(2e4 * pinCount)
      yield* this.polish(3e4 * pinCount, yield* this.merge())
    } else if (!isValid) {
      yield* local.improve(5e4 * pinCount, true)
    } else if (!this.isPolished || (nets.length === 1 && nets[0].chain && treeRules.length === 0)) {
      yield* this.polish(5e4 * pinCount)
      this.isPolished = local.cost > cost * (1 - ENOUGH)
    } else if (this.diver && this.isTimeToDive) {
      yield* this.dive(this.diver)
    } else yield* this.melt()
    yield* this.returnToBest()
  }

  /** A dive's programme does not see its branches cross, so where they are bound to, dives lag and melts do better. */
  private get isTimeToDive(): boolean {
    const { cost, work } = this.local
    const lag = Math.max(0, this.cheapestDive / cost - 1) / DIVING.lag
    const share = Math.max(DIVING.least, DIVING.most / (1 + lag ** 2))
    return this.rounds >= MELTS_BEFORE_DIVING && this.divingWork < share * work
  }

  private collectBranches(): void {
    const { draft, annealer, near, random } = this.local
    if (!canRecombine(draft.netGroup)) return
    if (this.recombiner?.draft !== draft) {
      this.recombiner = new Recombiner(draft, random)
      this.diver = canDive(draft) ? new Diver(draft, this.recombiner.pool, near.of, random) : undefined
    }
    const { pool } = this.recombiner
    annealer.sample = (pins) => pool.collect(pins)
    pool.collect(annealer.regions.all())
  }

  private *melt(): Steps {
    const { local, recombiner } = this
    const { draft, annealer, random } = local
    if (!recombiner || this.rounds % ROUNDS_A_COMBINATION === 0)
      this.centre = random.below(draft.netGroup.pinCount)
    const isNarrow = recombiner && Math.floor(this.rounds / ROUNDS_A_COMBINATION) % 2 === 1
    const pins = annealer.regions.around(this.centre, isNarrow ? FEW_PINS : MOST_PINS)
    const sweeps = Math.min(
      FIRST_SWEEPS * 1.5 ** this.rounds++,
      recombiner ? mostSweepsRecombined(pins.length) : MOST_SWEEPS,
    )
    const before = local.work
    local.isThorough = recombiner !== undefined
    // Melting seldom moves the long wires from a source, and fresh sectors do.
    if (recombiner && draft.netGroup.pinCount <= FEW_PINS && random.fraction() < FRESH_SHARE)
      yield* local.construct()
    // A hot round seldom ends well itself, but brings other branches to recombine.
    const heat = LEAST_HEAT * (recombiner ? 3.3 : 2) ** random.fraction()
    yield* annealer.cheapen(pins, sweeps, heat, true)
    const work = local.work - before
    yield* this.polish(POLISH * work, pins)
    const differing = yield* this.merge()
    if (recombiner?.draft === local.draft && this.rounds % ROUNDS_A_COMBINATION === 0) {
      const combined = yield* recombiner.combine(pins, 1.5 * work)
      if (combined) yield* local.adopt(combined)
    }
    yield* this.polish(POLISH * work, recombiner ? pins : differing)
  }

  private *dive(diver: Diver): Steps {
    const { local } = this
    const before = local.work
    const { wiring, pins } = yield* diver.dive()
    if (wiring) {
      yield* local.construct(wiring)
      yield* local.annealer.cheapen(pins, AFTER_DIVE.sweeps, AFTER_DIVE.heat, true)
      yield* this.polish(AFTER_DIVE.workPerPin * pins.length, pins)
      this.cheapestDive = Math.min(this.cheapestDive, local.cost)
      yield* this.merge()
    }
    this.divingWork += local.work - before
  }

  private *polish(work: number, focus?: number[]): Steps {
    const { local } = this
    yield* local.tell()
    local.focus = focus
    yield* local.improve(work)
    local.focus = undefined
  }

  /** Goes on from the better of the layout in hand and the best, with what the other does better. */
  private *merge(): Steps<number[]> {
    const { local, best } = this
    if (!best) return []
    const isBetter = local.cost < best.cost
    const other = isBetter ? best.wiring : local.draft.wiring()
    if (!isBetter) yield* local.adopt(best.wiring)
    const differing = yield* local.graft(other)
    this.note()
    return differing
  }

  private *returnToBest(): Steps {
    this.note()
    if (this.best && this.local.cost > this.best.cost * (1 + 1e-12)) yield* this.local.adopt(this.best.wiring)
  }

  private note(): void {
    const { cost, draft } = this.local
    if (cost < (this.best?.cost ?? Infinity)) this.best = { wiring: draft.wiring(), cost }
  }
}
