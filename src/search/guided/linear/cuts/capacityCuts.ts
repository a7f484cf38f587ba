// The load that enters a set of pins, less the load that leaves it, is the set's own. Multiply that equation by
// a fraction a/b and round it, and it cuts off fractional arcs: the extended capacity cuts of Uchoa et al. (2008),
// here with mixed-integer rounding, which is never weaker. Without levels, a set still needs so many branches.
import type { Steps } from '../../../../board/steps.ts'
import { branchesNeeded } from '../../../../constraints/branchRule.ts'
import type { Random } from '../../../core/random.ts'
import type { LoadLevels, NetModel } from '../levels.ts'
import { ENTERING, hashOfSet, type Row, tableOf } from '../rows.ts'
import type { Support } from '../support.ts'

const LEAST_SHORTFALL = 0.02
/** Every fraction up to this denominator is tried, and past it only the least and the greatest. */
const ALL_FRACTIONS_TO = 10
/** A set grows until it needs more branches than this. */
const MOST_BRANCHES = 20
const SETS_PER_YIELD = 1500

const mod = (value: number, base: number): number => ((value % base) + base) % base
const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

/** One fraction a/b, for sets whose load times a leaves `rest` over a multiple of b. */
class Rounding {
  readonly table: number[]
  /** What the rounding adds to each entry of the table, and to the right side, in units of `rest`. */
  readonly loss: Float64Array
  readonly gain: number
  private readonly a: number
  private readonly b: number
  private readonly rest: number

  constructor(a: number, b: number, rest: number, most: number) {
    const round = (load: number): number =>
      rest * Math.floor((a * load) / b) + Math.min(rest, mod(a * load, b))
    ;[this.a, this.b, this.rest] = [a, b, rest]
    this.table = tableOf(round, (load) => round(-load), most)
    this.loss = Float64Array.from(
      this.table,
      (value, slot) => value / rest - ((slot & 1 ? -a : a) * (slot >> 1)) / b,
    )
    this.gain = 1 - rest / b
  }

  row(set: number[], load: number): Row {
    return { sets: [set], table: this.table, atLeast: this.rest * Math.ceil((this.a * load) / this.b) }
  }
}

interface Broken {
  shortfall: number
  row: () => Row
}

export class CapacityCuts {
  private readonly model: Exclude<NetModel, { kind: 'tour' }>
  private readonly levels?: LoadLevels
  private readonly random: Random
  /** The roundings for a set of each load. */
  private readonly byLoad: Rounding[][] = []
  private readonly roundings = new Map<string, Rounding>()

  constructor(model: Exclude<NetModel, { kind: 'tour' }>, random: Random) {
    this.model = model
    this.levels = model.kind === 'load' ? model : undefined
    this.random = random
  }

  /** Grows a set from each pin, by taking the pin that is tied to it most strongly, give or take `noise`. */
  *find(support: Support, noise: number): Steps<Row[]> {
    const { start, end, branchCaps } = this.model
    const { isFed } = support.index.columns
    const rows: Row[] = []
    const seen = new Set<number>()
    if (branchCaps.length === 0) return rows
    for (let seed = start, pause = SETS_PER_YIELD; seed < end; seed++) {
      if (!isFed[seed]) continue
      const found = this.grow(support, seed, noise, seen)
      rows.push(
        ...found
          .sort((p, q) => q.shortfall - p.shortfall)
          .slice(0, 3)
          .map(({ row }) => row()),
      )
      rows.push(...this.passedOn(support, seed))
      if (seen.size < pause) continue
      pause = seen.size + SETS_PER_YIELD
      yield
    }
    return rows
  }

  private grow({ index, values }: Support, seed: number, noise: number, seen: Set<number>): Broken[] {
    const { firstAt, far, slot, place, columns } = index
    const { levels, random } = this
    const { branchCaps } = this.model
    const crossing = new Float64Array(2 * (levels?.most ?? 32) + 2)
    const pull = new Float64Array(columns.vertexCount)
    const weights = branchCaps.map(() => 0)
    const set: number[] = []
    const border = [seed]
    const found: Broken[] = []
    let [entering, load, hash, branches] = [0, 0, 0, 1]
    while (border.length > 0 && branches <= MOST_BRANCHES) {
      let [strongest, most] = [0, -1]
      for (let i = 0; i < border.length; i++) {
        const tie = pull[border[i]] + noise * random.fraction()
        if (tie > most) [strongest, most] = [i, tie]
      }
      const pin = border[strongest]
      border[strongest] = border[border.length - 1]
      border.pop()
      pull[pin] = -1
      const size = set.push(pin)
      for (let end = firstAt[pin]; end < firstAt[pin + 1]; end++) {
        const value = values[place[end]]
        const isInside = pull[far[end]] < 0
        const side = isInside ? slot[end] ^ 1 : slot[end]
        crossing[side] += isInside ? -value : value
        if (!(side & 1)) entering += isInside ? -value : value
        if (isInside || !columns.isFed[far[end]]) continue
        if (pull[far[end]] === 0) border.push(far[end])
        pull[far[end]] += value
      }
      load += levels?.weight[pin] ?? 0
      for (const [i, { weight, most }] of branchCaps.entries())
        branches = Math.max(branches, branchesNeeded((weights[i] += weight?.[pin] ?? 1), most))
      hash = (hash + hashOfSet([pin])) | 0
      if (seen.has(hash)) continue
      seen.add(hash)
      const [needed, own] = [branches, load]
      const rounded = levels && this.bestRounding(crossing, load)
      if (rounded && rounded.shortfall > needed - entering + 1e-6)
        found.push({ shortfall: rounded.shortfall, row: () => rounded.rounding.row(set.slice(0, size), own) })
      else if (needed - entering > LEAST_SHORTFALL)
        found.push({
          shortfall: needed - entering,
          row: () => ({ sets: [set.slice(0, size)], table: ENTERING, atLeast: needed }),
        })
    }
    return found
  }

  private bestRounding(
    crossing: Float64Array,
    load: number,
  ): { rounding: Rounding; shortfall: number } | undefined {
    const slots: number[] = []
    for (let slot = 0; slot < crossing.length; slot++) if (crossing[slot] > 1e-6) slots.push(slot)
    let best: Rounding | undefined
    let most = LEAST_SHORTFALL
    for (const rounding of (this.byLoad[load] ??= this.roundingsFor(load))) {
      let shortfall = rounding.gain
      for (let i = 0; i < slots.length && shortfall > most; i++)
        shortfall -= crossing[slots[i]] * rounding.loss[slots[i]]
      if (shortfall > most) [best, most] = [rounding, shortfall]
    }
    return best && { rounding: best, shortfall: most }
  }

  private roundingsFor(load: number): Rounding[] {
    const { most } = this.levels!
    const all: Rounding[] = []
    for (let b = 2; b <= most + 1; b++) {
      for (let a = 1; a < b; a++) {
        const rest = (a * load) % b
        if (rest === 0 || gcd(a, b) > 1 || (b > ALL_FRACTIONS_TO && a > 1 && a < b - 1)) continue
        const key = `${a}/${b}/${rest}`
        if (!this.roundings.has(key)) this.roundings.set(key, new Rounding(a, b, rest, most))
        all.push(this.roundings.get(key)!)
      }
    }
    return all
  }

  /** A pin with room for one wire out passes on just the load that it takes in, less its own. */
  private passedOn({ index, values }: Support, pin: number): Row[] {
    const { levels } = this
    if (!levels || index.columns.wires.netGroup.cap[pin] !== 2) return []
    const own = levels.weight[pin]
    const excess = new Float64Array(levels.most + 1)
    for (let end = index.firstAt[pin]; end < index.firstAt[pin + 1]; end++) {
      const load = index.slot[end] >> 1
      if (index.slot[end] & 1) excess[load] += values[index.place[end]]
      else excess[load - own] -= values[index.place[end]]
    }
    const unfed = (load: number): number => Number(excess[load] > 1e-6)
    if (!excess.some((value) => value > LEAST_SHORTFALL)) return []
    return [
      {
        sets: [[pin]],
        table: tableOf(
          (load) => unfed(load - own),
          (load) => -unfed(load),
          levels.most,
        ),
        atLeast: 0,
      },
    ]
  }
}
