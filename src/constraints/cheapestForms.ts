// Given which pins a layout joins, chooses how to lay each wire. Wires whose forms never meet are chosen
// apart, and each tangle of the rest by branch and bound.
import type { Wiring } from '../board/board.ts'
import { SourceTree } from '../board/sourceTree.ts'
import type { Steps } from '../board/steps.ts'
import { DisjointSets } from '../trees/disjointSets.ts'
import { visitNeighbours } from './inspector.ts'
import type { Rulebook } from './rulebook.ts'

/** One form of one wire. */
interface Option {
  wire: number
  form: number
  cost: number
  length: number
  rivals: Option[]
  banned: boolean
}

export interface FormLimits {
  /** Only a choice that costs less is wanted. */
  below?: number
  /** After this many steps a tangle keeps the best choice that it has, which may not be the cheapest. */
  patience?: number
}

/**
 * The cheapest forms that break no rule on wires, pairs of wires or path lengths; nothing if there are none.
 * The forms that `wiring` has are kept unless others are cheaper.
 */
export function* cheapestForms(
  rules: Rulebook,
  wiring: Wiring,
  { below = Infinity, patience = Infinity }: FormLimits = {},
): Steps<Uint8Array | undefined> {
  const menus = yield* menusOf(rules, wiring)
  if (menus.some(({ length }) => length === 0)) return undefined
  let slack = below - menus.reduce((sum, [cheapest]) => sum + cheapest.cost, 0)
  const tangled = new DisjointSets(menus.length)
  yield* findRivals(rules, wiring, menus.flat(), tangled)
  const paths = new PathLengths(rules, wiring, menus, tangled)
  const tangles = new Map<number, Option[][]>()
  for (const [wire, menu] of menus.entries())
    if (!tangles.get(tangled.find(wire))?.push(menu)) tangles.set(tangled.find(wire), [menu])

  const forms = new Uint8Array(menus.length)
  for (const tangle of tangles.values()) {
    const best = yield* new Tangle(tangle, menus, paths).solve(slack, patience, wiring.form)
    if (!best) return undefined
    slack -= best.extra
    for (const { wire, form } of best.options) forms[wire] = form
  }
  return forms
}

/** Each wire's allowed forms, cheapest first. */
function* menusOf(rules: Rulebook, wiring: Wiring): Steps<Option[][]> {
  const { routes } = rules
  const loads = routes.cables.any ? routes.loads(wiring) : undefined
  const menus: Option[][] = []
  for (let wire = 0; wire < wiring.from.length; wire++) {
    const [a, b] = [wiring.from[wire], wiring.to[wire]]
    const menu = rules.allowedForms(a, b).map((form): Option => {
      const length = routes.length(a, b, form)
      const cost = routes.cables.price(loads?.[wire] ?? 0) * length + routes.surcharge(a, b, form)
      return { wire, form, cost, length, rivals: [], banned: false }
    })
    menus.push(menu.sort((p, q) => p.cost - q.cost))
    if (rules.due) yield
  }
  return menus
}

function* findRivals(rules: Rulebook, { from, to }: Wiring, options: Option[], tangled: DisjointSets): Steps {
  if (rules.pairRules.length === 0) return
  const all = {
    from: options.map(({ wire }) => from[wire]),
    to: options.map(({ wire }) => to[wire]),
    form: options.map(({ form }) => form),
  }
  const near: number[] = []
  visitNeighbours(rules, all, (i, j) => options[i].wire !== options[j].wire && near.push(i, j) < 0)
  for (let at = 0; at < near.length; at += 2) {
    if (rules.due) yield
    const [i, j] = [near[at], near[at + 1]]
    const wire = rules.routes.peek(all.from[i], all.to[i], all.form[i])
    if (!rules.clashing(wire, rules.routes.peek(all.from[j], all.to[j], all.form[j], 1))) continue
    options[i].rivals.push(options[j])
    options[j].rivals.push(options[i])
    tangled.union(options[i].wire, options[j].wire)
  }
}

/** Limits on path length tie together the wires of a net whose forms differ in length. */
class PathLengths {
  private readonly rules: Rulebook
  private readonly wiring: Wiring
  private readonly netWires = new Map<number, number[]>()
  private readonly shortest: Float64Array
  private tree?: SourceTree

  constructor(rules: Rulebook, wiring: Wiring, menus: Option[][], tangled: DisjointSets) {
    this.rules = rules
    this.wiring = wiring
    this.shortest = Float64Array.from(menus, (menu) => Math.min(...menu.map(({ length }) => length)))
    const uneven = new Map<number, number>()
    for (const [wire, menu] of menus.entries()) {
      const net = rules.board.netOf[wiring.from[wire]]
      if (!rules.ofNet[net].treeRules.some((rule) => rule.longestPath !== undefined)) continue
      if (!this.netWires.get(net)?.push(wire)) this.netWires.set(net, [wire])
      if (menu.every(({ length }) => length === this.shortest[wire])) continue
      tangled.union(wire, uneven.get(net) ?? wire)
      uneven.set(net, wire)
    }
  }

  /** If these options make a path too long, those on it that are longer than their wire's shortest. */
  overlong(options: Option[]): Option[] | undefined {
    const { rules, netWires, shortest } = this
    const { from, to } = this.wiring
    const longer = netWires.size > 0 ? options.filter(({ wire, length }) => length > shortest[wire]) : []
    if (longer.length === 0) return undefined
    const lengths = shortest.slice()
    for (const { wire, length } of longer) lengths[wire] = length
    this.tree ??= new SourceTree(rules.board.pinCount)
    for (const net of new Set(longer.map(({ wire }) => rules.board.netOf[from[wire]]))) {
      for (const rule of rules.ofNet[net].treeRules.filter(({ longestPath }) => longestPath !== undefined)) {
        const [limit] = rule.limits(this.tree.hang(rule.sources, netWires.get(net)!, from, to, lengths))
        if (limit) return longer.filter(({ wire }) => limit.wires.includes(wire))
      }
    }
    return undefined
  }
}

interface Choice {
  options: Option[]
  /** What it costs beyond each wire's cheapest form. */
  extra: number
}

/** Wires whose forms bear on each other. */
class Tangle {
  private readonly own: Option[][]
  private readonly menus: Option[][]
  private readonly paths: PathLengths
  /** The options banned on the way to the present node, in order. */
  private readonly trail: Option[] = []

  constructor(own: Option[][], menus: Option[][], paths: PathLengths) {
    this.own = own
    this.menus = menus
    this.paths = paths
  }

  /** Depth first. Each node takes every wire's cheapest open form, and splits on one that is in trouble. */
  *solve(below: number, patience: number, given?: ArrayLike<number>): Steps<Choice | undefined> {
    const { own, trail } = this
    // Forms that differ by rounding alone tie.
    const margin = 1e-12 * own.reduce((sum, [cheapest]) => sum + cheapest.cost, 0)
    let best = given && this.validChoice(given)
    if (best && best.extra >= below) best = undefined
    const untried: { option: Option; depth: number }[] = []
    let open = own.every((menu) => menu.length > 1 || this.banRivals(menu[0]))
    for (let step = 1, work = 0; !best || step <= patience; step++) {
      if ((work += own.length) > 5000) {
        work = 0
        yield
      }
      if (open) {
        const choice = this.choiceOf(own.map((menu) => menu.find(({ banned }) => !banned)!))
        const { troubled, repair } = this.trouble(choice.options)
        const isPromising = choice.extra + repair < (best ? best.extra - margin : below)
        if (isPromising && !troubled) best = choice
        if (isPromising && troubled) {
          untried.push({ option: troubled, depth: trail.length })
          open = this.ban(troubled)
          continue
        }
      }
      const next = untried.pop()
      if (!next) break
      while (trail.length > next.depth) trail.pop()!.banned = false
      open = this.menus[next.option.wire].every((option) => option === next.option || this.ban(option))
    }
    return best
  }

  private choiceOf(options: Option[]): Choice {
    return {
      options,
      extra: options.reduce((sum, { wire, cost }) => sum + cost - this.menus[wire][0].cost, 0),
    }
  }

  private validChoice(forms: ArrayLike<number>): Choice | undefined {
    const options = this.own.flatMap((menu) => menu.filter(({ wire, form }) => forms[wire] === form))
    const clash = options.some(({ rivals }) => rivals.some(({ wire, form }) => forms[wire] === form))
    return options.length < this.own.length || clash || this.paths.overlong(options)
      ? undefined
      : this.choiceOf(options)
  }

  /**
   * The option to split on, and the least that mending the clashes adds. One wire of each clash must take its
   * next form, so clashes can each claim a share of what that step costs their two wires.
   */
  private trouble(options: Option[]): { troubled?: Option; repair: number } {
    const unclaimed = new Map(options.map((option) => [option, this.nextCost(option) - option.cost]))
    let troubled: Option | undefined
    let [mostClashes, repair] = [0, 0]
    for (const option of options) {
      let clashes = 0
      for (const rival of option.rivals) {
        if (!unclaimed.has(rival)) continue
        clashes++
        const share = Math.min(unclaimed.get(option)!, unclaimed.get(rival)!)
        repair += share
        unclaimed.set(option, unclaimed.get(option)! - share).set(rival, unclaimed.get(rival)! - share)
      }
      if (clashes > mostClashes) [troubled, mostClashes] = [option, clashes]
    }
    const overlong = troubled ? undefined : this.paths.overlong(options)
    if (!overlong) return { troubled, repair }
    troubled = overlong.find((option) => this.nextCost(option) < Infinity)
    return { troubled, repair: troubled ? 0 : Infinity }
  }

  private nextCost(chosen: Option): number {
    return this.menus[chosen.wire].find((option) => option !== chosen && !option.banned)?.cost ?? Infinity
  }

  private banRivals({ rivals }: Option): boolean {
    return rivals.every((rival) => this.ban(rival))
  }

  /** A wire with one form left bans that form's rivals in turn. False if some wire is left with none. */
  private ban(first: Option): boolean {
    for (const pending = [first]; pending.length > 0;) {
      const option = pending.pop()!
      if (option.banned) continue
      option.banned = true
      this.trail.push(option)
      const left = this.menus[option.wire].filter(({ banned }) => !banned)
      if (left.length === 0) return false
      if (left.length === 1) for (const rival of left[0].rivals) pending.push(rival)
    }
    return true
  }
}
