import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import type { GroupNet, NetGroup } from '../../core/netGroup.ts'
import type { Random } from '../../core/random.ts'
import { Change, Penalties } from '../draft/change.ts'
import type { Draft } from '../draft/draft.ts'
import { ChainCosts } from './chainCosts.ts'
import { ChainSearch } from './chainSearch.ts'
import { joinPaths, settle, walkTree } from './chainStarts.ts'

/** After this many kicks for each pin without a gain, a lone chain takes losses too, to get elsewhere. */
const PATIENCE = 1
const RESTART_AFTER = 5
/** In distances between neighbours. */
const HEAT = 1

/** The search of one net that is a daisy chain. */
export class ChainNet {
  readonly search: ChainSearch
  private readonly start: number
  private readonly near: number[][]
  private readonly random: Random
  /** How much longer the tour is than the best. */
  private excess = 0
  /** The least that has been since the last fresh start. */
  private leastExcess = 0
  private idleKicks = 0

  private constructor(search: ChainSearch, start: number, near: number[][], random: Random) {
    this.search = search
    this.start = start
    this.near = near
    this.random = random
  }

  static *of(
    netGroup: NetGroup,
    { start, end }: GroupNet,
    nearPins: number[][],
    random: Random,
  ): Steps<ChainNet> {
    const near = nearPins.slice(start, end).map((pins) => pins.map((pin) => pin - start))
    yield
    const pins = near.map((_, stop) => start + stop)
    const costs = new ChainCosts(netGroup, pins, (pin) => netGroup.cap[pin] < 2, near)
    yield
    return new ChainNet(yield* ChainSearch.of(costs, near, random), start, near, random)
  }

  /** Makes a tour of the paths that any wires without a loop have in this net. */
  *follow({ from, to }: Wiring): Steps {
    const { costs } = this.search
    const links = this.near.map((): number[] => [])
    for (let i = 0; i < from.length; i++) {
      const [a, b] = [from[i] - this.start, to[i] - this.start]
      if (a < 0 || a >= costs.gap || links[a].length > 1 || links[b].length > 1) continue
      links[a].push(b)
      links[b].push(a)
    }
    this.search.follow(yield* joinPaths(costs, links))
    this.excess = this.leastExcess = this.idleKicks = 0
  }

  /** A first chain from these wires. */
  *begin(paths: Wiring): Steps {
    yield* this.follow(paths)
    yield* settle(this.search, this.near, this.random.below(this.near.length))
  }

  /** Kicks a chain that no other wire bears on, for about this much work. Returns it if it got better. */
  *improveAlone(work: number, mending: boolean): Steps<Wiring | undefined> {
    const { search, random } = this
    const { least, gap, pitch } = search.costs
    let best: Int32Array | undefined
    let barred = mending ? search.barredLinks() : []
    for (let end = search.work + work, kicks = 1; search.work < end; kicks++) {
      const idle = this.idleKicks++ / gap
      if (idle > RESTART_AFTER) yield* this.restart()
      const gain = yield* search.kick(barred[random.below(barred.length)])
      // The heat rises and falls, so that the tour keeps settling in new places.
      const heat =
        idle > PATIENCE ? HEAT * pitch * Math.max(0, 1 - 1.3 * ((idle / PATIENCE / 2 - 0.5) % 1)) : 0
      // On a grid most changes are ties, and drifting through them brings two flaws together to cancel.
      if (gain > -least + heat * Math.log(random.fraction())) {
        search.tour.commit()
        this.excess -= gain
      } else search.tour.undo()
      if (this.excess < this.leastExcess - least) {
        this.leastExcess = this.excess
        this.idleKicks = 0
        if (mending) barred = search.barredLinks()
      }
      if (this.excess < -least) {
        best = search.tour.stops.slice()
        this.excess = this.leastExcess = 0
        if (mending && barred.length === 0) break
      }
      if (kicks % 16 === 0) yield
    }
    return best && this.wiringOf(best)
  }

  /** Kicks a draft's chain, at its faults if it has any, and keeps only what adds no fault to the whole draft. */
  *improveWithin(draft: Draft, work: number): Steps {
    const { search } = this
    const forbidding = new Penalties().setAll(draft.netGroup.beyondAnyLayout)
    yield* this.follow(draft.wiring())
    const { forest, laid, pool } = draft
    const isAtFault = (stop: number): boolean => {
      const wire = forest.up[this.start + stop]
      return wire >= 0 && (pool.fault[wire] > 0 || laid.clashesAt[wire] > 0)
    }
    const faulty = draft.faults > 0 ? [...this.near.keys()].filter(isAtFault) : []
    const isMending = faulty.length > 0
    for (let end = search.work + work, kicks = 1; search.work < end; kicks++) {
      const place = this.random.below(faulty.length)
      if (isMending && !isAtFault(faulty[place])) {
        faulty.splice(place, 1)
        if (faulty.length === 0) return
        continue
      }
      const slack = isMending ? 2 * search.costs.pitch : 0
      const gains = (yield* search.kick(faulty[place])) + slack > search.costs.least
      if (gains && draft.attempt(this.changeIn(draft), forbidding, slack)) search.tour.commit()
      else search.tour.undo()
      if (gains || kicks % 16 === 0) yield
    }
  }

  /** Kicks seldom carry a chain's ends across the board, and a fresh start does. */
  private *restart(): Steps {
    const { search } = this
    const before = search.cost()
    search.follow(yield* walkTree(search.costs, this.near, this.random.below(this.near.length)))
    yield* search.descend()
    this.leastExcess = this.excess += search.cost() - before
    this.idleKicks = 0
  }

  private wiringOf(stops: Int32Array): Wiring {
    const gapAt = stops.indexOf(stops.length - 1)
    const pins = [...stops.subarray(gapAt + 1), ...stops.subarray(0, gapAt)].map((stop) => this.start + stop)
    return { from: pins.slice(0, -1), to: pins.slice(1) }
  }

  /** How the tour's changes since its last commit differ from the draft. */
  private changeIn({ forest }: Draft): Change {
    const { start } = this
    const { tour, costs } = this.search
    const { parent, up } = forest
    const dropped: number[] = []
    const joined: [number, number][] = []
    for (const stop of new Set(tour.log)) {
      if (stop === costs.gap) continue
      const pin = start + stop
      const beside = [true, false]
        .map((forward) => start + tour.after(stop, forward))
        .filter((other) => other < start + costs.gap)
      if (parent[pin] >= 0 && !beside.includes(parent[pin])) dropped.push(up[pin])
      for (const other of beside)
        if (pin < other && parent[pin] !== other && parent[other] !== pin) joined.push([pin, other])
    }
    return joined.reduce((change, [a, b], i) => change.trade(dropped[i], a, b), new Change())
  }
}
