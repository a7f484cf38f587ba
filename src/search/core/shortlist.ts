import Delaunator from 'delaunator'
import { PointIndex } from '../../geometry/pointIndex.ts'
import { orderByKey, sortByKey } from '../../geometry/sortByKey.ts'
import type { NetGroup, GroupNet } from './netGroup.ts'
import type { Steps } from '../../board/steps.ts'
import { WireList } from './wireSet.ts'

const ALL_PAIRS_UP_TO = 16
const STRIP = 3000
const STRIP_OVERLAP = 200
const NEIGHBOURS = 8
const SOURCES_A_PIN = 3
/** How far to look for a pin's allowed wires when the nearest are barred. */
const FURTHEST_NEIGHBOUR = 128

/**
 * The wires that good layouts are mostly made of, barred ones included. They join every net.
 * They are a starting point only: no bound rests on them.
 */
export function* shortlist(netGroup: NetGroup): Steps<WireList> {
  const list = new WireList()
  for (const [a, b] of netGroup.required) list.add(a, b)
  for (const net of netGroup.nets) {
    if (net.end - net.start > ALL_PAIRS_UP_TO) {
      yield* addTriangulations(netGroup, net, list)
      yield* addNeighbours(netGroup, net, list)
    } else {
      for (let a = net.start; a < net.end; a++) for (let b = a + 1; b < net.end; b++) list.add(a, b)
    }
  }
  for (const [net, { start, end, sources }] of netGroup.nets.entries()) {
    const named = netGroup.treeRules.filter((rule) => rule.net === net).flatMap((rule) => rule.sources)
    if (named.length === 0) continue
    const feeding = sources.length > 0 ? sources : [...new Set(named)]
    const index = new PointIndex(
      feeding.map((pin) => netGroup.x[pin]),
      feeding.map((pin) => netGroup.y[pin]),
    )
    for (let pin = start; pin < end; pin++) {
      for (const near of index.nearestTo(netGroup.x[pin], netGroup.y[pin], SOURCES_A_PIN))
        list.add(feeding[near], pin)
      if (pin % 1024 === 1023) yield
    }
    yield
  }
  return list
}

/** A large net is taken in overlapping strips, so that none takes long. */
function* addTriangulations(netGroup: NetGroup, { start, end }: GroupNet, list: WireList): Steps {
  const pins = orderByKey(netGroup.y.subarray(start, end)).map((i) => start + i)
  sortByKey(pins, netGroup.x)
  for (let first = 0; first === 0 || first + STRIP_OVERLAP < pins.length; first += STRIP) {
    yield
    addTriangulation(netGroup, pins.subarray(first, first + STRIP + STRIP_OVERLAP), list)
  }
}

/** The pins are sorted by x, and then by y. */
function addTriangulation({ x, y }: NetGroup, pins: Int32Array, list: WireList): void {
  const coordinates = new Float64Array(2 * pins.length)
  pins.forEach((pin, i) => {
    coordinates[2 * i] = x[pin] - x[pins[0]]
    coordinates[2 * i + 1] = y[pin] - y[pins[0]]
  })
  const { triangles, hull } = new Delaunator(coordinates)
  const joined = new Uint8Array(pins.length)
  const join = (a: number, b: number): void => {
    list.add(pins[a], pins[b])
    joined[a] = joined[b] = 1
  }
  for (let i = 0; i < triangles.length; i++) join(triangles[i], triangles[i % 3 === 2 ? i - 2 : i + 1])
  // Collinear pins make no triangles; the hull then lists them in order.
  for (let i = 1; i < hull.length; i++) join(hull[i - 1], hull[i])
  // A triangulation leaves out coincident pins, each of which stands beside its twin.
  for (let i = 1; i < pins.length; i++) if (!joined[i - 1] || !joined[i]) list.add(pins[i - 1], pins[i])
}

function* addNeighbours(netGroup: NetGroup, { start, end }: GroupNet, list: WireList): Steps {
  const index = new PointIndex(netGroup.x.subarray(start, end), netGroup.y.subarray(start, end))
  const isRouted = netGroup.rules.routes.routing !== 'straight'
  for (let pin = start; pin < end; pin++) {
    for (let tried = NEIGHBOURS; tried <= FURTHEST_NEIGHBOUR; tried *= 4) {
      const nearest = index.nearest(pin - start, tried)
      // Routes go round what is in the way, and take long to find: the nearest pin speaks for the others.
      const isOpen = isRouted && netGroup.allows(pin, start + nearest[0])
      const allowed = isOpen ? nearest : nearest.filter((other) => netGroup.allows(pin, start + other))
      for (const other of allowed.slice(0, NEIGHBOURS)) list.add(pin, start + other)
      if (allowed.length >= 0.75 * NEIGHBOURS || tried >= end - start) break
    }
    if (pin % 64 === 63 || netGroup.rules.due) yield
  }
}
