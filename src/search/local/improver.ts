// Local search over the whole board: for the second thread, for previews, and for the closest tree.
import { Inspector } from '../../constraints/inspector.ts'
import { Rulebook } from '../../constraints/rulebook.ts'
import { spanningFault } from '../../constraints/violations.ts'
import type { Design, GivenLayout, Layout } from '../../design/types.ts'
import { type BoardHint, hintFrom, hintKeys, warmStartOf } from '../core/hints.ts'
import { DeepSearch } from './deepSearch.ts'
import { LocalSearch } from './localSearch.ts'
import { isCloser, type NearMiss, severity } from '../core/groupSearch.ts'
import { type Found, foundFromWiring, tieMargin, wiringOf } from '../core/bestLayouts.ts'
import { NetGroup } from '../core/netGroup.ts'
import { judgedTree } from '../core/reporting.ts'
import type { Steps } from '../../board/steps.ts'
import type { Hint, JudgedTree } from '../types.ts'
import { shortlist } from '../core/shortlist.ts'

/** A late sketch is better than none, so the first tree may take this many milliseconds over its time. */
const FIRST_TREE_GRACE = 2000
/** The work after which the improver stops, if it has gained nothing. */
const PATIENCE_PER_PIN = 2e8

/** Local search over the whole board, with the best tree that it has reached, valid or not. */
class BoardSearch {
  best?: NearMiss
  readonly netGroup: NetGroup

  constructor(rules: Rulebook, inspector: Inspector) {
    const { netPins } = rules.board
    this.netGroup = new NetGroup(
      rules,
      inspector,
      [...netPins.keys()].filter((net) => rules.board.wireCount(net) > 0),
    )
  }

  *begin(hint: BoardHint = { keys: [] }): Steps<LocalSearch> {
    const { netGroup } = this
    const { wires, prices } = warmStartOf(netGroup, hint)
    const local = new LocalSearch(netGroup, yield* shortlist(netGroup), 2, (found) => this.keep(found))
    local.prices = prices
    yield* local.construct(wires)
    return local
  }

  keep(found: Found): void {
    if (this.best?.violations === 0 && found.cost >= this.best.cost) return
    const { inspector, rules } = this.netGroup
    const enough = (this.best?.violations ?? 10_000) + 1
    const tree = { ...found, violations: severity(inspector.breaches(wiringOf(rules.board, found), enough)) }
    if (isCloser({ ...tree, cost: tree.cost + tieMargin(tree.cost) }, this.best)) this.best = tree
  }
}

/** The tree with the fewest violations that a short local search finds. */
export function* closestTree(rules: Rulebook, inspector: Inspector): Steps<Found> {
  const search = new BoardSearch(rules, inspector)
  const local = yield* search.begin()
  yield* local.improve(Math.min(2e8, 2e5 * search.netGroup.pinCount), true)
  return search.best!
}

/** A quick wiring of a design that has just been edited, from the hint of the one before. It proves nothing. */
export function rewire(
  design: Design,
  hint: Hint | undefined,
  milliseconds: number,
): { tree: JudgedTree; hint: Hint } | undefined {
  const deadline = performance.now() + milliseconds
  const rules = new Rulebook(design)
  const inspector = new Inspector(rules)
  const search = new BoardSearch(rules, inspector)
  const start = hint && hintKeys(rules.board, hint)
  const steps = (function* (): Steps {
    const local = yield* search.begin(start && withoutLongest(rules, start))
    yield* local.improve(Infinity, true)
    yield* local.improve(3e4 * search.netGroup.pinCount)
  })()
  while (!steps.next().done && performance.now() < deadline + (search.best ? 0 : FIRST_TREE_GRACE));
  if (!search.best) return undefined
  return {
    tree: judgedTree(rules, inspector, wiringOf(rules.board, search.best)),
    hint: hintFrom(rules.board, search.best, start?.prices),
  }
}

/** A pin that has moved far has stretched its wires; they are better chosen afresh. */
function withoutLongest({ board }: Rulebook, { keys, prices }: BoardHint): BoardHint {
  const length = (key: number): number =>
    board.straightDistance(Math.floor(key / board.pinCount), key % board.pinCount)
  return { keys: [...keys].sort((a, b) => length(a) - length(b)).slice(0, -4), prices }
}

/** Looks for ever shorter valid layouts, to run on a second thread beside a `Search`. It proves nothing. */
export class Improver {
  /** It has gone so long without a gain that it has stopped. */
  finished = false
  private readonly search: BoardSearch
  private readonly steps: Steps
  private offered?: Found
  private reported = Infinity

  constructor(design: Design, hint?: Hint) {
    const rules = new Rulebook(design)
    this.search = new BoardSearch(rules, new Inspector(rules))
    this.steps = this.work(hint && hintKeys(rules.board, hint))
  }

  /** Returns a valid layout, if it has found one shorter than any before. */
  run(milliseconds: number): Layout | undefined {
    const deadline = performance.now() + milliseconds
    while (!this.finished && performance.now() < deadline) this.finished = this.steps.next().done === true
    const { best, netGroup } = this.search
    if (!best || best.violations > 0 || best.cost >= this.reported) return undefined
    this.reported = best.cost
    return netGroup.rules.routes.layout(wiringOf(netGroup.rules.board, best))
  }

  /** Shows it a layout found elsewhere, which it goes on from if that is its best. */
  offer(layout: GivenLayout): void {
    const { board, routes } = this.search.netGroup.rules
    const wiring = routes.wiring(layout)
    if (spanningFault(board, wiring)) return
    const before = this.search.best
    this.search.keep(foundFromWiring(routes, wiring))
    const { best } = this.search
    if (!best || best === before || best.violations > 0) return
    this.offered = best
    this.reported = best.cost
  }

  private *work(hint?: BoardHint): Steps {
    const { search } = this
    const local = yield* search.begin(hint)
    const deep = new DeepSearch(local)
    const { pinCount, treeSize } = search.netGroup
    const patience = PATIENCE_PER_PIN * pinCount * Math.min(1, pinCount / 100)
    for (let lastGain = 0; treeSize > 0 && local.work < 2 * lastGain + patience;) {
      const { best } = search
      if (this.offered) yield* local.adopt(search.netGroup.within(this.offered))
      this.offered = undefined
      yield* deep.round()
      if (search.best !== best) lastGain = local.work
    }
  }
}
