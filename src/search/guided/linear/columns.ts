import { SourceTree } from '../../../board/sourceTree.ts'
import type { Steps } from '../../../board/steps.ts'
import type { WireSet } from '../../core/wireSet.ts'
import { type LoadLevels, modelOf, MOST_LEVELS, type NetModel } from './levels.ts'

/** Arcs get fewer copies rather than pass this. */
const MOST_COLUMNS = 1_200_000

function copiesOf(model: NetModel): number {
  if (model.kind === 'depth') return 1 + Math.max(...model.top)
  return model.kind === 'load' ? model.most + 1 : 1
}

/**
 * Every column that the linear programme of a round could have: an edge of a tour, or one copy of an arc.
 * Vertices are the group's pins, and then for each net the vertex that closes its tour.
 */
export class Columns {
  readonly wires: WireSet
  readonly models: NetModel[]
  readonly vertexCount: number
  count = 0
  /** -1 for the edge that makes a pin the end of a chain. */
  wire: Int32Array
  tail: Int32Array
  head: Int32Array
  /** The load that an arc carries, or the depth of its head. */
  level: Uint8Array
  tailLevel: Uint8Array
  cost: Float64Array
  /** The columns of wire `w` are `firstOf[w]` up to, but without, `firstOf[w + 1]`. */
  readonly firstOf: Int32Array
  /** Whether a vertex takes exactly one arc in: it is neither a root nor on a tour. */
  readonly isFed: Uint8Array

  private constructor(wires: WireSet) {
    const { nets, pinCount } = wires.netGroup
    const levels = Math.max(1, Math.min(MOST_LEVELS, Math.floor(MOST_COLUMNS / (2 * wires.count + 1))))
    this.wires = wires
    this.models = nets.map((_, net) => modelOf(wires, net, levels))
    this.vertexCount = pinCount + nets.length
    this.isFed = new Uint8Array(this.vertexCount)
    for (const model of this.models) {
      if (model.kind === 'tour') continue
      this.isFed.fill(1, model.start, model.end)
      for (const root of model.roots) this.isFed[root] = 0
    }
    const copies = this.models.reduce((most, model) => Math.max(most, copiesOf(model)), 1)
    const room = 2 * copies * wires.count + pinCount
    ;[this.wire, this.tail, this.head] = [0, 0, 0].map(() => new Int32Array(room))
    this.level = new Uint8Array(room)
    this.tailLevel = new Uint8Array(room)
    this.cost = new Float64Array(room)
    this.firstOf = new Int32Array(wires.count + 1)
  }

  static *of(wires: WireSet): Steps<Columns> {
    const columns = new Columns(wires)
    const { from, to, netGroup } = wires
    for (let wire = 0; wire < wires.count; wire++) {
      if (wire % 4096 === 0) yield
      const model = columns.models[netGroup.netOf[from[wire]]]
      if (model.kind === 'tour') columns.add(wire, from[wire], to[wire], wires.cost[wire])
      columns.addArcs(model, wire, from[wire], to[wire])
      columns.addArcs(model, wire, to[wire], from[wire])
      columns.firstOf[wire + 1] = columns.count
    }
    columns.models.forEach(({ kind, start, end }, net) => {
      for (let pin = start; kind === 'tour' && pin < end; pin++)
        columns.add(-1, pin, netGroup.pinCount + net, 0)
    })
    return columns
  }

  /** The columns of a layout, as far as there are any. */
  ofTree(tree: number[]): number[] {
    const { wires, models, firstOf, head, level, tailLevel } = this
    const { from, to, length, netGroup } = wires
    const roots = models.flatMap((model) => (model.kind === 'tour' ? [model.start] : model.roots))
    const hung = new SourceTree(netGroup.pinCount).hang(roots, tree, from, to, length)
    const modelAt = (pin: number): NetModel => models[netGroup.netOf[pin]]
    const loads = hung.sumsBelow(
      Float64Array.from(netGroup.cap, (_, pin) => (modelAt(pin) as LoadLevels).weight?.[pin] ?? 0),
    )
    const depths = new Uint8Array(hung.count)
    const found: number[] = []
    for (let place = hung.roots; place < hung.count; place++) {
      const { kind } = modelAt(hung.pin[place])
      for (let column = firstOf[hung.wire[place]]; column < firstOf[hung.wire[place] + 1]; column++) {
        const fits =
          kind === 'depth' ? tailLevel[column] === depths[hung.parent[place]] : level[column] === loads[place]
        if (kind !== 'tour' && (head[column] !== hung.pin[place] || !fits)) continue
        depths[place] = level[column]
        found.push(column)
      }
    }
    return found
  }

  private add(wire: number, tail: number, head: number, cost: number, level = 0, tailLevel = 0): void {
    this.wire[this.count] = wire
    this.tail[this.count] = tail
    this.head[this.count] = head
    this.level[this.count] = level
    this.tailLevel[this.count] = tailLevel
    this.cost[this.count++] = cost
  }

  private addArcs(model: NetModel, wire: number, tail: number, head: number): void {
    if (!this.isFed[head]) return
    const { length, cost, netGroup } = this.wires
    const { cables } = netGroup.rules.routes
    if (model.kind === 'tree') this.add(wire, tail, head, cost[wire])
    if (model.kind === 'load') {
      for (let load = model.weight[head]; load <= model.mostFrom[tail]; load++) {
        const dearer = model.sources.length > 0 ? cables.price(load * model.unit) - cables.leastPrice : 0
        this.add(wire, tail, head, cost[wire] + dearer * length[wire], load)
      }
    }
    if (model.kind === 'depth') {
      for (let depth = 0; depth <= model.top[tail]; depth++) {
        const next = model.after(wire, tail, head, depth)
        if (next >= 0) this.add(wire, tail, head, cost[wire], next, depth)
      }
    }
  }
}
