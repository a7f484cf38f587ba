import type { Wiring } from '../../board/board.ts'
import { InputError } from '../../board/inputError.ts'
import { orderByKey } from '../../geometry/sortByKey.ts'
import type { Found } from '../core/bestLayouts.ts'
import { Genk, RECORD_WORDS } from '../../trees/genk.ts'
import type { SavedBlocks } from '../saving/savedBlocks.ts'
import { type Examined, GroupSearch } from '../core/groupSearch.ts'
import type { NetGroup } from '../core/netGroup.ts'
import type { Steps } from '../../board/steps.ts'

/** GENK holds every candidate wire: this many is one net of 1,000 pins. */
const MOST_PAIRS = 500_000
const TREES_PER_BLOCK = 4096

export function checkPlainSize(pins: number, pairs: number): void {
  if (pairs <= MOST_PAIRS) return
  const count = (value: number): string => value.toLocaleString('en')
  throw new InputError(
    `the plain method holds at most ${count(MOST_PAIRS)} candidate wires, and these ${count(pins)} pins have ${count(pairs)}: use the guided method`,
  )
}

/**
 * The `plain` method: GENK lists the trees over the allowed pairs of pins by each pair's least cost, which is no
 * more than any layout of them costs. Each tree is tested in its cheapest valid form.
 */
export class PlainSearch extends GroupSearch {
  private genk?: Genk
  /** The candidate wires, by GENK's numbers. */
  private from = new Int32Array(0)
  private to = new Int32Array(0)
  /** The tree that was judged last, in the form that it was. */
  private judged?: Found
  /** The layouts that were wanted when the listing began. */
  private listedFor: number

  constructor(netGroup: NetGroup, blocks: SavedBlocks, wanted: number) {
    super(netGroup, blocks, wanted)
    this.listedFor = blocks.take('places') ?? 0
    checkPlainSize(netGroup.pinCount, netGroup.pairCount)
  }

  lastExamined(): Examined | undefined {
    const { genk } = this
    if (!genk?.count) return undefined
    const { inEdges, outEdges } = genk.cell()
    return {
      tree: this.judged?.forms ? this.netGroup.within(this.judged) : this.withRequired(genk.edges),
      inWires: this.withRequired(inEdges),
      outWires: this.pick(outEdges),
      exchange: genk.left < 0 ? undefined : this.pick([genk.left, genk.entered]),
    }
  }

  protected *work(): Steps {
    const { netGroup, incumbents, blocks } = this
    const { oneForm, cables } = netGroup.rules.routes
    const required = netGroup.required.reduce((sum, [a, b]) => sum + this.leastCost(a, b), 0)
    // Where a tree can cost more than it weighs, a shorter list has turned away some that now have a place.
    const isOutdated = (): boolean => incumbents.places > this.listedFor && (!oneForm || cables.any)
    // A checkpoint may have come while the last tree's routes were being chosen.
    for (let isInDoubt = !oneForm; ; isInDoubt = false) {
      if (isOutdated()) this.startAgain()
      const genk = (this.genk ??= yield* this.prepare())
      if (!genk) return this.raiseFloor(Infinity)
      if (isInDoubt && genk.count > 0) yield* this.offerPairs(this.withRequired(genk.edges))
      if (isOutdated()) continue
      this.raiseFloor(required + genk.nextWeight)
      yield
      genk.next()
      const block = Math.floor((genk.count - 1) / TREES_PER_BLOCK)
      blocks.put(`trees${block}`, () =>
        genk.records(block * TREES_PER_BLOCK).subarray(0, TREES_PER_BLOCK * RECORD_WORDS),
      )
      this.judged = yield* this.offerPairs(this.withRequired(genk.edges))
      this.trees++
    }
  }

  private startAgain(): void {
    this.genk = undefined
    this.listedFor = this.incumbents.places
    this.blocks.removeAll('trees')
    this.blocks.put('places', () => this.listedFor)
  }

  private leastCost(a: number, b: number): number {
    const { netGroup } = this
    const forms = netGroup.formCount(a, b)
    let least = Infinity
    for (let form = 0; form < forms; form++)
      if (forms === 1 || netGroup.allowsForm(a, b, form))
        least = Math.min(least, netGroup.leastCost(a, b, form))
    return least
  }

  private pick(edges: ArrayLike<number>): { from: number[]; to: number[] } {
    const picked = { from: new Array<number>(edges.length), to: new Array<number>(edges.length) }
    for (let i = 0; i < edges.length; i++) {
      picked.from[i] = this.from[edges[i]]
      picked.to[i] = this.to[edges[i]]
    }
    return picked
  }

  private withRequired(edges: ArrayLike<number>): Wiring {
    const wiring = this.pick(edges)
    for (const [a, b] of this.netGroup.required) {
      wiring.from.push(a)
      wiring.to.push(b)
    }
    return wiring
  }

  /**
   * Required wires and each net's sources are contracted, and the nets are glued at one pin each: the spanning trees of that graph
   * are the layouts that have the required wires. Returns nothing if those close a loop.
   */
  private *prepare(): Steps<Genk | undefined> {
    const { netGroup } = this
    const glued = netGroup.sourcesJoined()
    if (!netGroup.required.every(([a, b]) => netGroup.allows(a, b) && glued.union(a, b))) return undefined
    for (const { start } of netGroup.nets) glued.union(0, start)
    const vertices = new Map<number, number>()
    const vertexOf = netGroup.netOf.map((_, pin) => {
      const root = glued.find(pin)
      return vertices.get(root) ?? vertices.set(root, vertices.size).size - 1
    })

    const [from, to] = [new Int32Array(netGroup.pairCount), new Int32Array(netGroup.pairCount)]
    const length = new Float64Array(netGroup.pairCount)
    let count = 0
    for (const { start, end } of netGroup.nets) {
      for (let a = start; a < end; a++) {
        for (let b = a + 1; b < end; b++) {
          if (netGroup.rules.due) yield
          if (vertexOf[a] === vertexOf[b] || !netGroup.allows(a, b)) continue
          from[count] = a
          to[count] = b
          length[count++] = this.leastCost(a, b)
        }
        yield
      }
    }
    const order = orderByKey(length.subarray(0, count))
    yield
    this.from = order.map((wire) => from[wire])
    this.to = order.map((wire) => to[wire])
    yield
    const weight = new Float64Array(count).map((_, edge) => length[order[edge]])
    const graph = {
      vertexCount: vertices.size,
      from: this.from.map((pin) => vertexOf[pin]),
      to: this.to.map((pin) => vertexOf[pin]),
      weight,
    }
    yield
    return new Genk(graph, this.savedRecords())
  }

  private savedRecords(): Int32Array {
    const pages = this.blocks.ids('trees').map((block) => this.blocks.take<Int32Array>(`trees${block}`)!)
    const records = new Int32Array(pages.reduce((size, block) => size + block.length, 0))
    pages.forEach((block, i) => records.set(block, i * pages[0].length))
    return records
  }
}
