import type { Wiring } from '../../../board/board.ts'
import type { NetGroup } from '../../core/netGroup.ts'
import type { Steps } from '../../../board/steps.ts'
import { joinWirings, WireSet } from '../../core/wireSet.ts'
import { priceAllPairs } from './allPairs.ts'
import { Ascent } from './ascent.ts'
import type { Goal } from '../goal.ts'
import { carryPrices } from './carryPrices.ts'
import { IN, isOpen, type Prices } from '../cell.ts'
import { CheapestWires } from './cheapestWires.ts'
import { Propagator } from '../propagator.ts'

/** How many of its missing wires a pin brings in at a time. */
const ADDED_PER_PIN = 3
/** The prices have settled when this many steps gain less than a hundredth of the gap. */
const WINDOW = 60
const FEWEST_STEPS = 30
const MOST_STEPS = 600

/** Wires with prices on them. */
export interface PricedWires {
  from: Int32Array
  to: Int32Array
  form?: Uint8Array
  prices: Prices
}

/**
 * The bound on the whole group. Prices are tuned on a short list of allowed wires, and the list grows until
 * its lightest tree is the lightest over every candidate wire. Only then does the bound count.
 */
export class RootBound {
  wires!: WireSet
  ascent!: Ascent
  private handledBefore = 0
  private readonly netGroup: NetGroup
  private readonly goal: Goal
  private state?: Uint8Array
  /** The wires that every layout has, where others may clash with them. */
  private fixed: number[] = []
  private prices!: Prices
  private tuning = false
  /** The wires that each pin has room for beside the required ones. */
  private readonly room: Int32Array

  private constructor(netGroup: NetGroup, goal: Goal) {
    this.netGroup = netGroup
    this.goal = goal
    this.room = netGroup.cap.slice()
    for (const pin of netGroup.required.flat()) this.room[pin]--
  }

  static *open(netGroup: NetGroup, goal: Goal, start: PricedWires): Steps<RootBound> {
    const root = new RootBound(netGroup, goal)
    root.prices = start.prices
    yield* root.use(start, Infinity)
    return root
  }

  get saved(): PricedWires {
    return {
      from: this.wires.from,
      to: this.wires.to,
      form: this.wires.form,
      prices: this.tuning ? this.ascent.prices() : this.prices,
    }
  }

  /** Wires handled so far: a measure of work. */
  get handled(): number {
    return this.handledBefore + this.ascent.relaxation.handled
  }

  /** Moves the prices until about `effort` wires are handled, or the bound reaches `enough`. True if they have settled. */
  *tune(effort: number, enough: () => number, onProgress: () => void): Steps<boolean> {
    const { ascent } = this
    yield* ascent.start(this.state!, this.prices)
    const gap = (): number => Math.min(enough() - ascent.bound, 0.2 * ascent.bound || Infinity)
    const target = ascent.bound + 1.1 * gap()
    const end = this.handled + effort
    let settled = false
    this.tuning = true
    for (
      let step = 1, before = ascent.bound;
      !settled && step <= MOST_STEPS && (step <= FEWEST_STEPS || this.handled < end);
      step++
    ) {
      settled = ascent.bound >= enough() || !(yield* ascent.step(target))
      if (step % WINDOW === 0) {
        settled ||= step > WINDOW && ascent.bound - before < 0.01 * Math.min(gap(), 0.01 * ascent.bound)
        before = ascent.bound
      }
      if (!ascent.due) continue
      onProgress()
      yield
    }
    this.tuning = false
    this.prices = ascent.finish()
    return settled
  }

  /** The bound at the present prices over all candidate wires; `Infinity` if there is no tree at all. */
  *certify(): Steps<number> {
    for (;;) {
      if (!this.state) return Infinity
      yield* this.ascent.start(this.state, this.prices)
      if (!this.ascent.loaded) return Infinity
      const missing = yield* this.missingWires()
      // No other wire is lighter than all on its loop, so by Gabow's Lemma 1 this tree is the lightest of all.
      if (missing.from.length === 0) return this.ascent.bound
      yield* this.use(joinWirings([this.wires, missing]), this.wires.count)
    }
  }

  /**
   * After `certify`: the wires that a layout within `reach` of the bound can use. A tree with any other wire
   * weighs at least the bound plus that wire's exchange cost. If they would number over `most`, the reach is
   * cut short. Returns the reach that the wires cover.
   */
  *core(reach: number, most: number): Steps<{ wires: WireSet; prices: Prices; reach: number }> {
    const { tree } = this.ascent.relaxation
    const { wires, state, netGroup } = this
    const usableForms = this.usableForms.bind(this)
    tree.measureExchanges()
    yield
    const kept = new CheapestWires(reach, most)
    for (let wire = 0; wire < wires.count; wire++) {
      const cost = tree.isMember[wire] ? -Infinity : isOpen(state![wire]) ? tree.exchangeCost[wire] : Infinity
      kept.add(wires.from[wire], wires.to[wire], wires.form?.[wire] ?? 0, cost)
    }
    yield* priceAllPairs(tree, this.prices.values, {
      below: () => kept.below,
      *visit(pin, others, costs) {
        for (let i = 0; i < others.length; i++) {
          for (const { form, extra } of costs[i] < kept.below ? usableForms(pin, others[i]) : [])
            kept.add(pin, others[i], form, costs[i] + extra)
          if (netGroup.rules.due) yield
        }
      },
    })
    const core = yield* WireSet.of(this.netGroup, kept.wiring())
    const renumber = (wire: number): number => core.find(wires.from[wire], wires.to[wire], wires.form?.[wire])
    return { wires: core, prices: yield* carryPrices(this.prices, renumber, core), reach: kept.below }
  }

  /** For each pin, a few of its unlisted pairs that would make the tree lighter, each in all its usable forms. */
  private *missingWires(): Steps<Wiring> {
    const { netGroup } = this
    const usableForms = this.usableForms.bind(this)
    const { tree } = this.ascent.relaxation
    const rounding = 1e-13 * tree.wires.cost[tree.members[tree.memberCount >> 1]] || 0
    const missing = { from: new Array<number>(), to: new Array<number>(), form: new Array<number>() }
    yield* priceAllPairs(tree, this.prices.values, {
      // A wire that ties with a member, but for rounding, cannot make the tree lighter.
      below: () => -rounding,
      *visit(pin, others, costs) {
        const order = [...others.keys()].sort(
          (i, j) =>
            costs[i] - costs[j] ||
            netGroup.straightDistance(pin, others[i]) - netGroup.straightDistance(pin, others[j]),
        )
        for (let i = 0, taken = 0; i < order.length && taken < ADDED_PER_PIN; i++) {
          if (netGroup.rules.due) yield
          const forms = usableForms(pin, others[order[i]])
          if (!forms.some(({ extra }) => costs[order[i]] + extra < -rounding)) continue
          for (const { form } of forms) {
            missing.from.push(pin)
            missing.to.push(others[order[i]])
            missing.form.push(form)
          }
          taken++
        }
      },
    })
    return missing
  }

  /** The forms of a pair that are not barred, and that the required wires leave room for, with their cost above the floor. */
  private usableForms(a: number, b: number): { form: number; extra: number }[] {
    const { netGroup, room, fixed, wires } = this
    const forms = []
    for (let form = 0; room[a] > 0 && room[b] > 0 && form < netGroup.formCount(a, b); form++) {
      if (!netGroup.allowsForm(a, b, form)) continue
      if (fixed.some((wire) => netGroup.rules.clashing(netGroup.route(a, b, form), wires.route(wire, 1))))
        continue
      forms.push({ form, extra: netGroup.leastCost(a, b, form) - netGroup.costFloor(a, b) })
    }
    return forms
  }

  /** The prices were set on the first `known` wires of `wiring`. */
  private *use(wiring: Wiring, known: number): Steps {
    const wires = yield* WireSet.of(this.netGroup, wiring)
    const prices = known < wires.count ? yield* carryPrices(this.prices, (wire) => wire, wires) : this.prices
    const state = yield* new Propagator(wires, false).firstCell()
    // All at once, after the last yield: a checkpoint must never see prices on wires that it does not hold.
    this.prices = prices
    this.state = state
    this.fixed =
      state && this.netGroup.hasPairRules ? [...state.keys()].filter((wire) => state[wire] === IN) : []
    this.handledBefore += this.ascent?.relaxation.handled ?? 0
    this.wires = wires
    this.ascent = new Ascent(wires, false, this.goal)
  }
}
