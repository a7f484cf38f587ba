// Given which pins a layout joins, chooses how to lay each wire. Wires whose forms never meet are chosen
// apart, and each tangle of the rest by branch and bound.
import type { Wiring } from '../board/board.ts'
import { SourceTree } from '../board/sourceTree.ts'
import type { Steps } from '../board/steps.ts'
import { DisjointSets } from '../trees/disjointSets.ts'
import { visitNeighbours } from './inspector.ts'
import type { Rulebook } from './rulebook.ts'
import { type Option, type Paths, Tangle } from './tangle.ts'

export interface FormLimits {
  /** Only a choice that costs less is wanted. */
  below?: number
  /**
   * After this many steps a tangle keeps the best choice that it has, which may not be the cheapest. One that has none
   * gives up some time later, so that finding none is then no proof.
   */
  patience?: number
  /** The forms that each wire may take; by default, all that no rule bars. */
  menus?: number[][]
}

/**
 * The cheapest forms that break no rule on wires, pairs of wires or path lengths; nothing if there are none.
 * The forms that `wiring` has are kept unless others are cheaper.
 */
export function* cheapestForms(
  rules: Rulebook,
  wiring: Wiring,
  { below = Infinity, patience = Infinity, menus: given }: FormLimits = {},
): Steps<Uint8Array | undefined> {
  const menus = yield* menusOf(rules, wiring, given)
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
function* menusOf(rules: Rulebook, wiring: Wiring, given?: number[][]): Steps<Option[][]> {
  const { routes } = rules
  const loads = routes.cables.any ? routes.loads(wiring) : undefined
  const menus: Option[][] = []
  for (let wire = 0; wire < wiring.from.length; wire++) {
    const [a, b] = [wiring.from[wire], wiring.to[wire]]
    const menu = (given?.[wire] ?? rules.allowedForms(a, b)).map((form): Option => {
      const length = routes.length(a, b, form)
      const cost = routes.cables.price(loads?.[wire] ?? 0) * length + routes.surcharge(a, b, form)
      return { wire, form, cost, length, rivals: [], banned: false, unclaimed: -1 }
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
class PathLengths implements Paths {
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
