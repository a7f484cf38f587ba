// The constraints and costs stated a second time, as plainly as possible. It imports nothing from src.
// A pair is two of the design's pin objects. A wire is { ends, path, length, jumper }, and its path starts at ends[0].
import { netOf, routesOf, surroundings, within } from './bruteRoutes.ts'
import { entangled, lengthNear, minus, pathLength, runGap, runsOf, TOLERANCE } from './plane.ts'

const names = (list, [a, b]) => list.some((ids) => ids.includes(a.id) && ids.includes(b.id))

export const wireAlong = (path, jumper = false) => ({
  ends: [path[0], path.at(-1)],
  path,
  length: pathLength(path),
  jumper,
})

function barsWire(rule, { ends, length }) {
  if (rule.kind === 'forbidden') return names(rule.wires, ends)
  if (rule.kind !== 'wireLength' || !within(rule.nets, ends[0])) return false
  return length < (rule.min ?? 0) - TOLERANCE || length > (rule.max ?? Infinity) + TOLERANCE
}

/** The angle at which two paths leave their common start. */
function angleOf(p, q) {
  const bearing = ([from, to]) => (Math.atan2(minus(to, from).y, minus(to, from).x) * 180) / Math.PI
  const turn = Math.abs(bearing(p) - bearing(q))
  return Math.min(turn, 360 - turn)
}

function barsPair(rule, v, w, routing) {
  const counts = (p, q) => within(rule.nets, p) && within(rule.otherNets ?? rule.nets, q)
  if (!counts(v.ends[0], w.ends[0]) && !counts(w.ends[0], v.ends[0])) return false
  const common = v.ends.find((pin) => w.ends.includes(pin))
  if (common && Math.min(v.length, w.length) <= TOLERANCE) return false
  const [p, q] = [v, w].map(({ ends, path }) => (ends[1] === common ? [...path].reverse() : path))
  if (rule.kind === 'minAngle') return !!common && angleOf(p, q) < rule.degrees - TOLERANCE
  if (rule.kind === 'maxParallelRun') {
    if (netOf(v.ends[0]) === netOf(w.ends[0])) return false
    return Math.max(lengthNear(p, q, rule.distance), lengthNear(q, p, rule.distance)) > rule.max + 1e-6
  }
  if (v.jumper || w.jumper) return false
  if (rule.kind === 'noCrossings' && routing === 'bent') return entangled(p, q, !!common)
  const gaps = runsOf(p).flatMap((run) => runsOf(q).map((other) => runGap(run, other)))
  if (common) return angleOf(p, q) < 1e-8 || Math.min(...gaps.slice(1)) <= TOLERANCE
  return Math.min(...gaps) <= TOLERANCE || Math.min(...gaps) < (rule.distance ?? 0) - TOLERANCE
}

/** Every pin that the wires reach from `pin`, with its path's length and wires. */
function walk(wires, pin, length = 0, path = []) {
  return wires
    .filter((wire) => wire.ends.includes(pin) && wire !== path.at(-1))
    .flatMap((wire) => {
      const reached = {
        pin: wire.ends[wire.ends[0] === pin ? 1 : 0],
        length: length + wire.length,
        path: [...path, wire],
      }
      return [reached, ...walk(wires, reached.pin, reached.length, reached.path)]
    })
}

function barsTree(rule, wires, pins) {
  if (rule.kind === 'required')
    return !rule.wires.every((ids) => wires.some(({ ends }) => names([ids], ends)))
  const sources = pins.filter((pin) => (rule.source === undefined ? pin.source : pin.id === rule.source))
  const fed = sources.flatMap((source) => walk(wires, source))
  if (rule.kind === 'maxHops') return fed.some(({ path }) => path.length > rule.max)
  if (rule.kind === 'maxPathLength') return fed.some(({ length }) => length > rule.max + TOLERANCE)
  return fed.some(({ path: [first] }) => fed.filter(({ path }) => path[0] === first).length > rule.max)
}

/** A design's constraints and costs, as questions about wires. */
export function referee(design) {
  const { pins, routing, jumperCost, cables = [] } = design
  const rules = design.constraints.filter(({ enabled }) => enabled !== false)
  const ofKinds = (...kinds) => rules.filter(({ kind }) => kinds.includes(kind))
  const pairRules = ofKinds('minSpacing', 'noCrossings', 'minAngle', 'maxParallelRun')
  const treeRules = ofKinds('required', 'maxHops', 'maxPathLength', 'maxBranchPins')
  const known = new Map()
  /** The ways to lay a pair's wire that break no rule by themselves. */
  const formsOf = (pair) => {
    const ends = pins.filter((pin) => pair.includes(pin))
    const key = JSON.stringify(ends.map(({ id }) => id))
    const find = () =>
      (jumperCost ? [false, true] : [false])
        .flatMap((jumper) => routesOf(design, ends, jumper).map((path) => wireAlong(path, jumper)))
        .filter((wire) => !rules.some((rule) => barsWire(rule, wire)))
    return known.get(key) ?? known.set(key, find()).get(key)
  }
  const loadsOf = (wires) => {
    const fed = pins.filter(({ source }) => source).flatMap((source) => walk(wires, source))
    return wires.map((wire) =>
      fed.reduce((sum, { pin, path }) => sum + (path.includes(wire) ? (pin.load ?? 1) : 0), 0),
    )
  }
  /** Infinite if no cable carries the load. */
  const costAt = ({ length, jumper }, load) => {
    const prices = cables.filter(({ capacity }) => load <= capacity + TOLERANCE).map(({ price }) => price)
    if (cables.length > 0 && prices.length === 0) return Infinity
    return length * (cables.length > 0 ? Math.min(...prices) : 1) + (jumper ? jumperCost : 0)
  }
  return {
    nets: [...new Set(pins.map(netOf))].map((net) => pins.filter((pin) => netOf(pin) === net)),
    cap: (pin) =>
      Math.min(
        ...ofKinds('maxDegree')
          .filter((rule) => within(rule.nets, pin) && !(rule.exceptSources && pin.source))
          .map((rule) => (!rule.pins || rule.pins.includes(pin.id) ? rule.max : Infinity)),
      ),
    formsOf,
    loadsOf,
    costAt,
    costOf: (wires) => loadsOf(wires).reduce((sum, load, i) => sum + costAt(wires[i], load), 0),
    allowsWire: (pair) => formsOf(pair).length > 0,
    allowsPath: (wire) =>
      runsOf(wire.path).every(surroundings(design, wire.ends, wire.jumper).isFree) &&
      !rules.some((rule) => barsWire(rule, wire)),
    allowsPair: (v, w) => !pairRules.some((rule) => barsPair(rule, v, w, routing)),
    allowsTrees: (wires) => !treeRules.some((rule) => barsTree(rule, wires, pins)),
  }
}
