// Columns and rows for the rules on what a source feeds: loads, hops and the lengths of paths.
import type { Branch } from '../../src/constraints/rule.ts'
import { type Programme, sum, type Term } from './programme.ts'

/** A candidate wire, directed away from the source. */
export interface Arc {
  column: number
  tail: number
  head: number
  length: number
}

/** A net as a directed graph. The lists of arcs are by the board's pin numbers. */
export interface FedNet {
  arcs: Arc[]
  /** The pins that are not sources. */
  fed: number[]
  into: Arc[][]
  out: Arc[][]
  isRoot(pin: number): boolean
  /** The sources that the rule says nothing of. */
  spared: number[]
}

/** An arc with one value of its load or its hop. */
interface Copy {
  column: number
  value: number
}

/** The hop of every arc that a spared source feeds: one more than it is still the same. */
const UNCOUNTED = Infinity

const range = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i)
const columnsOf = (copies: Copy[]): number[] => copies.map(({ column }) => column)
const weighted = (copies: Copy[], factor: (value: number) => number): Term[] =>
  copies.map(({ column, value }) => [column, factor(value)])

/** An arc in use takes just one of its values. Returns the way to look up arcs' copies. */
function copyArcs(
  programme: Programme,
  arcs: Arc[],
  valuesOf: (arc: Arc) => number[],
  price: (value: number) => number = () => 0,
): (arcs: Arc[]) => Copy[] {
  const copies = new Map<Arc, Copy[]>()
  for (const arc of arcs) {
    const own = valuesOf(arc).map((value) => ({ value, column: programme.choice(price(value) * arc.length) }))
    programme.rows.exactly([...sum(columnsOf(own)), [arc.column, -1]], 0)
    copies.set(arc, own)
  }
  return (some) => some.flatMap((arc) => copies.get(arc)!)
}

/** Copies arcs by the load that they carry. `price` is for a unit of length, on top of the arc's own cost. */
export function limitLoads(
  programme: Programme,
  { arcs, fed, into, out, isRoot, spared }: FedNet,
  { weight, most }: Branch,
  price?: (load: number) => number,
): void {
  const own = (pin: number): number => (isRoot(pin) ? 0 : (weight?.[pin] ?? 1))
  if (!fed.map(own).every(Number.isInteger)) throw new Error('the model for HiGHS takes only whole loads')
  const total = fed.reduce((load, pin) => load + own(pin), 0)
  const capped = Math.min(Math.floor(most), total)
  const top = spared.length > 0 ? total : capped
  const mostFrom = (pin: number): number => (isRoot(pin) && !spared.includes(pin) ? capped : top - own(pin))
  const copiesOf = copyArcs(programme, arcs, ({ tail, head }) => range(own(head), mostFrom(tail)), price)
  for (const pin of fed) {
    const [arriving, leaving] = [copiesOf(into[pin]), copiesOf(out[pin])]
    programme.rows.exactly(
      [...weighted(arriving, (load) => load), ...weighted(leaving, (load) => -load)],
      own(pin),
    )
    // What a pin passes on is enough for only so many arcs of this size or more.
    for (const size of range(2, top - 1)) {
      const large = sum(columnsOf(leaving.filter(({ value }) => value >= size)))
      const room = weighted(arriving, (load) => -Math.floor((load - own(pin)) / size))
      programme.rows.atMost([...large, ...room], 0)
    }
  }
}

/** Copies arcs by their place on the path from the source. An arc can be hop h + 1 only after a hop h. */
export function limitHops(
  programme: Programme,
  { arcs, fed, into, out, isRoot, spared }: FedNet,
  most: number,
): void {
  const uncounted = spared.length > 0 ? [UNCOUNTED] : []
  const copiesOf = copyArcs(programme, arcs, ({ tail }) => {
    if (spared.includes(tail)) return uncounted
    return isRoot(tail) ? range(1, Math.min(1, most)) : [...uncounted, ...range(2, most)]
  })
  const atHop = (some: Arc[], hop: number): number[] =>
    columnsOf(copiesOf(some).filter(({ value }) => value === hop))
  for (const pin of fed) {
    for (const hop of [...uncounted, ...range(1, most - 1)]) {
      const reached: Term = [programme.amount(), -1]
      programme.rows.exactly([...sum(atHop(into[pin], hop)), reached], 0)
      for (const onwards of atHop(out[pin], hop + 1)) programme.rows.atMost([[onwards, 1], reached], 0)
    }
  }
}

/** An arc in use carries the length of the path to its tail, which is at least `beeline` of that pin. */
export function limitPaths(
  programme: Programme,
  { arcs, fed, into, out }: FedNet,
  most: number,
  beeline: (pin: number) => number,
): void {
  const { rows } = programme
  const behind = new Map(arcs.map((arc) => [arc, programme.amount()]))
  for (const [{ column, tail, length }, path] of behind) {
    rows.atMost([...sum([path]), [column, length - most]], 0)
    rows.atMost([...sum([path], -1), [column, beeline(tail)]], 0)
  }
  for (const pin of fed) {
    const depth = programme.amount()
    const arriving = into[pin].flatMap((arc): Term[] => [
      ...sum([behind.get(arc)!]),
      [arc.column, arc.length],
    ])
    rows.exactly([...arriving, [depth, -1]], 0)
    for (const arc of out[pin])
      rows.atMost(
        [
          [depth, 1],
          [behind.get(arc)!, -1],
          [arc.column, most],
        ],
        most,
      )
  }
}
