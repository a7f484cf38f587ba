import type { Steps } from '../board/steps.ts'

/** With no valid choice in hand, a tangle gets this many steps beyond its patience, and a few for each wire. */
const PERSISTENCE = 10_000

/** One form of one wire. */
export interface Option {
  wire: number
  form: number
  cost: number
  length: number
  rivals: Option[]
  banned: boolean
  /** While it is chosen, what its wire's next form costs more that no clash has claimed; otherwise -1. */
  unclaimed: number
}

export interface Paths {
  /** If these options make a path too long, those on it that are longer than their wire's shortest. */
  overlong(options: Option[]): Option[] | undefined
}

interface Choice {
  options: Option[]
  /** What it costs beyond each wire's cheapest form. */
  extra: number
}

/** Wires whose forms bear on each other. */
export class Tangle {
  private readonly own: Option[][]
  private readonly menus: Option[][]
  private readonly paths: Paths
  /** The options banned on the way to the present node, in order. */
  private readonly trail: Option[] = []

  constructor(own: Option[][], menus: Option[][], paths: Paths) {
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
    const untried: { option: Option; depth: number; failed: boolean }[] = []
    const isTwoWay = own.every((menu) => menu.length <= 2)
    let open = own.every((menu) => menu.length > 1 || this.banRivals(menu[0]))
    for (let step = 1, work = 0; step <= patience + (best ? 0 : PERSISTENCE + 4 * own.length); step++) {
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
          const depth = trail.length
          open = this.ban(troubled)
          untried.push({ option: troubled, depth, failed: !open })
          continue
        }
      }
      const next = untried.pop()
      if (!next) break
      while (trail.length > next.depth) trail.pop()!.banned = false
      open = this.menus[next.option.wire].every((option) => option === next.option || this.ban(option))
      // With two forms a wire, the undecided wires are bound by no earlier choice. So if one can take neither of
      // its forms here, it can take neither anywhere.
      if (!open && next.failed && isTwoWay) break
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
    for (const option of options) option.unclaimed = this.nextCost(option) - option.cost
    let troubled: Option | undefined
    let [mostClashes, repair] = [0, 0]
    for (const option of options) {
      let clashes = 0
      for (const rival of option.rivals) {
        if (rival.unclaimed < 0) continue
        clashes++
        const share = Math.min(option.unclaimed, rival.unclaimed)
        repair += share
        if (share === Infinity) continue
        option.unclaimed -= share
        rival.unclaimed -= share
      }
      if (clashes > mostClashes) [troubled, mostClashes] = [option, clashes]
    }
    for (const option of options) option.unclaimed = -1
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
