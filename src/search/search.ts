import { Inspector } from '../constraints/inspector.ts'
import { Rulebook } from '../constraints/rulebook.ts'
import { spanningFault } from '../constraints/violations.ts'
import { fingerprint as fingerprintOf } from '../design/fingerprint.ts'
import { InputError } from '../board/inputError.ts'
import type { Design, GivenLayout } from '../design/types.ts'
import { LayoutMerger } from './nets/layoutMerger.ts'
import { hintFrom, hintKeys } from './core/hints.ts'
import { SavedBlocks } from './saving/savedBlocks.ts'
import { closestTree } from './local/improver.ts'
import { NetGroups } from './nets/netGroups.ts'
import { foundFromWiring, wiringOf } from './core/bestLayouts.ts'
import { quickProof } from './quickProofs/quickProof.ts'
import { examinedTree, judgedTree, noLayoutReason } from './core/reporting.ts'
import type { Steps } from '../board/steps.ts'
import type {
  Checkpoint,
  Hint,
  Method,
  RunLimits,
  SearchOptions,
  SearchProgress,
  SearchReport,
} from './types.ts'

/** The version of the blocks that `Search.checkpoint` writes. */
export const STATE_VERSION = 2

interface Saved {
  version: number
  method: Method
  fingerprint: string
  wanted: number
  trees: number
  /** The cheap proofs have been tried. */
  screened: boolean
  reason?: string
}

type Identity = Pick<Saved, 'version' | 'method' | 'fingerprint'>

/** Another search's cells would load, and prove something false. */
function checkOrigin(saved: Identity, own: Identity): void {
  if (saved.version > own.version) throw new InputError('the saved search was written by a newer Spanwire')
  if (saved.method !== own.method) throw new InputError(`the saved search is by the ${saved.method} method`)
  if (saved.fingerprint !== own.fingerprint) throw new InputError('the saved search is of another design')
}

/** A search for the cheapest valid layouts of a design. It can pause, be saved and go on at any moment. */
export class Search {
  readonly method: Method
  private readonly rules: Rulebook
  private readonly inspector: Inspector
  private readonly blocks: SavedBlocks
  private readonly saved: Saved
  private readonly netGroups: NetGroups
  private readonly merger: LayoutMerger
  /** Work that comes before the next tree. */
  private task?: Steps
  private closestSought = false

  constructor(
    design: Design,
    { method = 'guided', layouts = 1, hint, saved = [], fingerprint }: SearchOptions = {},
  ) {
    const blocksOf = SavedBlocks.open(saved)
    this.method = method
    this.rules = new Rulebook(design)
    this.inspector = new Inspector(this.rules)
    this.blocks = blocksOf('search')
    const identity = { version: STATE_VERSION, method, fingerprint: fingerprint ?? fingerprintOf(design) }
    this.saved = this.blocks.take('search') ?? { ...identity, wanted: 1, trees: 0, screened: false }
    checkOrigin(this.saved, identity)
    // An older state is read as it is, and what is added to it is of this version.
    this.saved.version = STATE_VERSION
    this.netGroups = new NetGroups(this.rules, this.inspector, method, this.saved.wanted, blocksOf)
    this.merger = new LayoutMerger(this.rules, this.inspector, this.netGroups, this.blocks, this.saved.wanted)
    this.closestSought = this.saved.reason !== undefined && this.merger.closest !== undefined
    this.want(layouts)
    this.task = this.setUp(hint)
  }

  /** True once the layouts wanted are proven, or it is proven that there is none. */
  get finished(): boolean {
    return this.saved.reason === undefined ? this.merger.complete : this.closestSought
  }

  /** Rises whenever the layouts, or the closest tree, change. */
  get version(): number {
    return this.merger.version
  }

  /** Asks for at least this many layouts. */
  want(layouts: number): void {
    if (!Number.isSafeInteger(layouts) || layouts < 1) {
      throw new InputError(`the number of layouts must be a whole number from 1, not ${layouts}`)
    }
    if (layouts <= this.saved.wanted) return
    this.saved.wanted = layouts
    this.netGroups.want(layouts)
    this.merger.want(layouts)
  }

  /** Searches until it is finished or a limit is reached. */
  run({ milliseconds = Infinity, trees = Infinity }: RunLimits = {}): void {
    const { saved, netGroups, merger } = this
    const deadline = performance.now() + milliseconds
    const lastTree = saved.trees + trees
    while (!this.finished) {
      if (this.task) {
        if (this.task.next().done) this.task = undefined
      } else if (saved.reason !== undefined) {
        this.task = this.seekClosest()
      } else if (merger.stale && (netGroups.betweenPasses || saved.trees >= lastTree)) {
        this.task = merger.update()
      } else if (saved.trees >= lastTree) {
        return
      } else {
        saved.trees += netGroups.step()
        if (netGroups.hopeless) saved.reason = noLayoutReason(netGroups.hopeless)
      }
      if (milliseconds < Infinity && performance.now() >= deadline) return
    }
  }

  /** Shows the search a layout found elsewhere. It is inspected, and used if it is valid and cheap enough. */
  offer(layout: GivenLayout): void {
    const { board, routes } = this.rules
    const wiring = routes.wiring(layout)
    // GENK's trees are all that `plain` ever reports.
    if (this.method === 'plain' || !this.netGroups.loaded || spanningFault(board, wiring)) return
    this.netGroups.offer(foundFromWiring(routes, wiring))
    if (this.merger.stale) this.task ??= this.merger.update()
  }

  progress(): SearchProgress {
    const { incumbents, complete } = this.merger
    const found = incumbents.entries.length > 0
    const infeasible = this.saved.reason !== undefined
    const bound = Math.min(this.netGroups.lowerBound, incumbents.best)
    return {
      status: infeasible ? 'infeasible' : !found ? 'unknown' : complete ? 'optimal' : 'feasible',
      // With no layout at all, any number is a true bound.
      lowerBound: this.merger.proven > 0 ? incumbents.best : Number.isFinite(bound) ? bound : 0,
      ...(found && { bestLength: incumbents.entries[0].length }),
      ...(found && !this.rules.routes.isBasic && { bestCost: incumbents.best }),
      treesExamined: this.saved.trees,
      wanted: this.saved.wanted,
    }
  }

  report(): SearchReport {
    const { rules, inspector, merger } = this
    const { board } = rules
    const { reason } = this.saved
    const last = examinedTree(this.netGroups.latest)
    return {
      ...this.progress(),
      method: this.method,
      layouts: merger.incumbents.entries.map((found) => rules.routes.layout(wiringOf(board, found))),
      proven: merger.proven,
      exhausted: reason !== undefined || merger.floor === Infinity,
      ...(reason !== undefined && { reason }),
      ...(merger.closest && { closest: judgedTree(rules, inspector, wiringOf(board, merger.closest)) }),
      ...(last && { last }),
    }
  }

  /** The best tree and the prices, for a search of the design after an edit. */
  hint(): Hint {
    return hintFrom(
      this.rules.board,
      this.merger.incumbents.entries[0] ?? this.merger.closest,
      this.netGroups.prices(),
    )
  }

  /** What has changed since the last call. If it cannot be stored, the search must be loaded afresh. */
  checkpoint(): Checkpoint {
    const checkpoint: Checkpoint = { put: [], remove: [] }
    this.blocks.put('search', () => this.saved)
    this.blocks.flush(checkpoint)
    this.netGroups.flush(checkpoint)
    return checkpoint
  }

  private *setUp(hint: Hint | undefined): Steps {
    yield* this.netGroups.load(hint && hintKeys(this.rules.board, hint))
    if (this.saved.screened) return
    this.saved.reason = yield* quickProof(this.rules)
    this.saved.screened = true
  }

  /** With no valid layout, the tree that breaks least is still worth seeing. */
  private *seekClosest(): Steps {
    this.merger.consider(yield* closestTree(this.rules, this.inspector))
    this.closestSought = true
  }
}

/** Searches a design in one go. */
export function solve(design: Design, options: SearchOptions & RunLimits = {}): SearchReport {
  const search = new Search(design, options)
  search.run(options)
  return search.report()
}
