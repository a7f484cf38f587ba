import { cheapestForms } from '../../constraints/cheapestForms.ts'
import type { Breach, Inspector } from '../../constraints/inspector.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import { DisjointSets } from '../../trees/disjointSets.ts'
import type { SavedBlocks } from '../saving/savedBlocks.ts'
import { isCloser, type NearMiss, type GroupSearch, severity } from '../core/groupSearch.ts'
import type { NetGroups } from './netGroups.ts'
import {
  type Found,
  foundFromWiring,
  joinFound,
  BestLayouts,
  tieMargin,
  wiringOf,
  withCost,
} from '../core/bestLayouts.ts'
import { bySum } from './bySum.ts'
import type { Steps } from '../../board/steps.ts'

const MOST_BREACHES = 10_000

interface Saved {
  floor: number
  closest?: NearMiss
}

/**
 * Makes layouts of the whole board from the groups' ranked lists. Searching the groups apart ignores the
 * constraints between them, which only lets more layouts in. So if the cheapest combinations are valid, they
 * are the cheapest valid layouts; and where one is not, the groups that clash in it are merged.
 */
export class LayoutMerger {
  readonly incumbents: BestLayouts
  closest?: NearMiss
  /** Every valid layout that costs less than this is among the incumbents. */
  floor: number
  private readonly rules: Rulebook
  private readonly inspector: Inspector
  private readonly netGroups: NetGroups
  private readonly blocks: SavedBlocks
  private seenVersion = -1
  private closestVersion = 0

  constructor(
    rules: Rulebook,
    inspector: Inspector,
    netGroups: NetGroups,
    blocks: SavedBlocks,
    wanted: number,
  ) {
    const saved = blocks.take<Saved>('standing')
    this.rules = rules
    this.inspector = inspector
    this.netGroups = netGroups
    this.blocks = blocks
    this.incumbents = new BestLayouts(wanted, blocks)
    this.floor = saved?.floor ?? -1
    this.closest = withCost(saved?.closest)
  }

  get version(): number {
    return this.incumbents.version + this.closestVersion
  }

  /** The groups have found something that has not been looked at. */
  get stale(): boolean {
    return this.seenVersion !== this.netGroups.version
  }

  get complete(): boolean {
    const { cutoff, entries } = this.incumbents
    return entries.length > 0 && this.floor >= cutoff
  }

  /** How many of the first layouts hold their rank for certain. */
  get proven(): number {
    const floor = Math.max(this.floor, this.netGroups.lowerBound)
    return this.incumbents.entries.filter(({ cost }) => cost - tieMargin(cost) <= floor).length
  }

  want(layouts: number): void {
    this.incumbents.places = layouts
    this.seenVersion = -1
  }

  /** Keeps a tree that is not valid, if it breaks less than the closest so far. */
  consider(tree: Found, breaches = this.breachesOf(tree)): void {
    const miss = { ...tree, violations: severity(breaches) }
    if (breaches.length === 0 || this.incumbents.entries.length > 0 || !isCloser(miss, this.closest)) return
    this.closest = miss
    this.closestVersion++
    this.save()
  }

  *update(): Steps {
    const { netGroups, incumbents } = this
    const { routes } = this.rules
    this.seenVersion = netGroups.version
    const lists = netGroups.all.map((search) => [...search.incumbents.entries])
    if (lists.some((list) => list.length === 0)) {
      const trees = netGroups.all.map((search) => search.incumbents.entries[0] ?? search.closest)
      if (incumbents.entries.length === 0 && trees.every(Boolean)) this.consider(joinFound(routes, trees))
      return
    }
    let { floor } = netGroups
    let taken = 0
    for (const choice of bySum(lists.map((list) => list.map(({ cost }) => cost)))) {
      const layout = joinFound(
        routes,
        choice.map((entry, search) => lists[search][entry]),
      )
      if (taken++ >= incumbents.places) break
      const breaches = lists.length > 1 && this.rules.pairRules.length > 0 ? this.breachesOf(layout) : []
      if (breaches.length > 0) {
        this.consider(layout, breaches)
        floor = Math.min(floor, layout.cost)
        yield* this.mend(layout)
        if (taken === 1 || netGroups.all.every((search) => search.finished))
          this.mergeClashing(layout, breaches)
        break
      }
      if (incumbents.add(layout)) this.closest = undefined
      // Whatever a full list turns away is not on it, even if more places are wanted during the pause.
      floor = Math.min(floor, incumbents.cutoff)
      if (lists.length > 1 || taken % 16 === 0) yield
    }
    const { cutoff } = incumbents
    // Sums of the groups' costs differ from a layout's own by rounding.
    this.floor =
      floor >= cutoff - tieMargin(cutoff) * 2 ? cutoff : Math.min(cutoff, Math.max(this.floor, floor))
    this.save()
  }

  /** Other routes, or a few jumpers, often part the wires that clash, which gives a valid layout early. */
  private *mend(tree: Found): Steps {
    const { rules, incumbents } = this
    if (!rules.routes.jumperCost) return
    const wiring = wiringOf(rules.board, tree)
    const form = yield* cheapestForms(rules, wiring, { patience: 0 })
    const mended = form && foundFromWiring(rules.routes, { ...wiring, form })
    if (mended && this.breachesOf(mended).length === 0 && incumbents.add(mended)) this.closest = undefined
  }

  private breachesOf(tree: Found): Breach[] {
    return this.inspector.breaches(wiringOf(this.rules.board, tree), MOST_BREACHES)
  }

  private mergeClashing({ keys }: Found, breaches: Breach[]): void {
    const { netGroups } = this
    const numbers = new Map(netGroups.all.map((search, number) => [search, number]))
    const numberOf = (wire: number): number =>
      numbers.get(netGroups.searchOf(keys[wire] % this.rules.board.pinCount))!
    const joined = new DisjointSets(netGroups.all.length)
    for (const { wires } of breaches) joined.union(numberOf(wires[0]), numberOf(wires[1]))
    const groups = netGroups.all.map((): GroupSearch[] => [])
    netGroups.all.forEach((search, number) => groups[joined.find(number)].push(search))
    // If the merged nets are too large for the method, the next update must meet that fault again.
    this.seenVersion = -1
    netGroups.merge(groups.filter((group) => group.length > 1))
    for (const layout of this.incumbents.entries) netGroups.offer(layout)
  }

  private save(): void {
    this.blocks.put('standing', (): Saved => ({ floor: this.floor, closest: this.closest }))
  }
}
