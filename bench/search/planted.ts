// Seeded designs that are built round a valid layout, and so are known to have one.
import type { Constraint, Design, GivenLayout, Pin, Point } from '../../src/design/types.ts'
import { pointToSegment, segmentGap } from '../../src/geometry/segments.ts'
import { seededRandom } from '../harness.ts'
import { CHAIN, designOf, scatteredPins } from './designs.ts'

export interface Planted {
  design: Design
  layout: GivenLayout
}

type Random = () => number
type Link = [Pin, Pin]

const below = (random: Random, count: number): number => Math.floor(random() * count)
const linksAlong = (pins: Pin[]): Link[] => pins.slice(1).map((pin, i) => [pins[i], pin])
const ends = (p: Pin, q: Pin): [number, number, number, number] => [p.x, p.y, q.x, q.y]

function shuffled<Item>(items: Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((p, q) => p.key - q.key)
    .map(({ item }) => item)
}

/** The pins are shuffled, so that their order does not give the layout away. */
function plant(name: string, pins: Pin[], constraints: Constraint[], links: Link[], random: Random): Planted {
  return {
    design: designOf(name, shuffled(pins, random), constraints),
    layout: { wires: links.map(([p, q]) => [p.id, q.id]) },
  }
}

/** A branching LED prop, strung out and back along each arm. No lead may be longer than the longest planted. */
export function prop(count: number, seed: number): Planted {
  const random = seededRandom(seed)
  // Pixels lie in one row along each arm, or in two.
  const width = seed % 2 ? 0 : 12
  const pins: Pin[] = []
  const arm = (x: number, y: number, heading: number, pixels: number): void => {
    const place = (side: number): void => {
      const off = side * width + 6 * random() - 3
      pins.push({ id: `L${pins.length}`, x: x - off * Math.sin(heading), y: y + off * Math.cos(heading) })
    }
    if (pixels > 0) place(1)
    if (pixels < 2) return
    const fork = pixels > 12 && random() < 0.25 ? below(random, pixels * 0.6) : 0
    const onwards = (turn: number, share: number): void =>
      arm(x + 50 * Math.cos(heading + turn), y + 50 * Math.sin(heading + turn), heading + turn, share)
    onwards(fork ? 0.6 : 0.2 * random() - 0.1, pixels - 2 - fork)
    onwards(-0.6, fork)
    if (!width) [x, y] = [x - 25 * Math.cos(heading), y - 25 * Math.sin(heading)]
    place(-1)
  }
  arm(0, 0, 0, count)
  const links = linksAlong(pins)
  const max = Math.ceil(Math.max(...links.map(([p, q]) => Math.hypot(p.x - q.x, p.y - q.y))))
  return plant('prop', pins, [...CHAIN, { kind: 'wireLength', max }], links, random)
}

/** The same prop, fed at a few points along its string. Each port can take a sixth more than its share. */
export function fedProp(count: number, seed: number): Planted {
  const { design, layout } = prop(count, seed)
  const size = Math.ceil(count / (2 + (seed % 5)))
  const ports = layout.wires.filter((_, i) => i % size === 0).map(([id]) => id)
  const constraints: Constraint[] = [
    ...design.constraints,
    { kind: 'maxDegree', max: 1, pins: ports },
    { kind: 'maxBranchPins', max: Math.ceil((size * 7) / 6) },
  ]
  const pins = design.pins.map((pin) => (ports.includes(pin.id) ? { ...pin, source: true } : pin))
  return {
    design: { ...design, name: 'prop with ports', pins, constraints },
    layout: { wires: layout.wires.filter(([, id]) => !ports.includes(id)) },
  }
}

/** Cuts pins into wedges round a source. Each is in order along its middle, so no two of its links cross. */
function wedges(source: Pin, pins: Pin[], size: number, turn: number): Pin[][] {
  const angle = ({ x, y }: Pin): number =>
    (Math.atan2(y - source.y, x - source.x) + turn + 4 * Math.PI) % (2 * Math.PI)
  const round = [...pins].sort((p, q) => angle(p) - angle(q))
  return Array.from({ length: Math.ceil(pins.length / size) }, (_, i) => {
    const wedge = round.slice(i * size, (i + 1) * size)
    const middle = (angle(wedge[0]) + angle(wedge.at(-1)!)) / 2 - turn
    const along = ({ x, y }: Pin): number => x * Math.cos(middle) + y * Math.sin(middle)
    return [source, ...wedge.sort((p, q) => along(p) - along(q))]
  })
}

/** Controllers whose ports can only just feed all pixels. Every other design forbids crossings. */
export function strings(count: number, seed: number): Planted {
  const random = seededRandom(seed)
  const [controllers, ports] = [1 + below(random, 3), 4 + below(random, 3)]
  const size = Math.max(1, Math.floor((count - controllers) / controllers / ports))
  const pixels = scatteredPins(size * ports * controllers, seed).sort((p, q) => p.x - q.x)
  const all = Array.from({ length: controllers }, (_, i) => {
    const own = pixels.slice(i * size * ports, (i + 1) * size * ports)
    const x = own[0].x + (own.at(-1)!.x - own[0].x) * (0.43 + 0.14 * random())
    const y = 10 * Math.sqrt(pixels.length) * (0.43 + 0.14 * random())
    return wedges({ id: `C${i}`, x, y, source: true }, own, size, 6 * random())
  })
  const sources = all.map(([[source]]) => source)
  const constraints: Constraint[] = [
    { kind: 'maxDegree', max: 2, exceptSources: true },
    { kind: 'maxDegree', max: ports, pins: sources.map(({ id }) => id) },
    { kind: 'maxBranchPins', max: size },
    ...(seed % 2 ? [] : [{ kind: 'noCrossings' } as const]),
  ]
  return plant('strings', [...sources, ...pixels], constraints, all.flat().flatMap(linksAlong), random)
}

/** Up to `count` keep-outs of about this radius, which keep clear of the pins, of these links and of each other. */
export function keepOuts(
  pins: Pin[],
  links: Link[],
  count: number,
  radius: number,
  random: Random,
): Constraint[] {
  const side = 10 * Math.sqrt(pins.length)
  const discs: { x: number; y: number; r: number }[] = []
  for (let tries = 0; discs.length < count && tries < 60 * count; tries++) {
    const [x, y, r] = [side * random(), side * random(), radius * (0.4 + 0.6 * random())]

    if (discs.some((disc) => Math.hypot(disc.x - x, disc.y - y) < disc.r + r + 1)) continue
    if (pins.some((pin) => Math.hypot(pin.x - x, pin.y - y) < r + 0.1)) continue
    if (links.every(([p, q]) => pointToSegment(x, y, ...ends(p, q)) > r)) discs.push({ x, y, r })
  }
  return discs.map(({ x, y, r }) => {
    const [corners, turn] = [3 + below(random, 4), 6 * random()]
    const polygon = Array.from({ length: corners }, (_, i): Point => {
      const angle = turn + (2 * Math.PI * i) / corners
      return [x + r * Math.cos(angle), y + r * Math.sin(angle)]
    })
    return { kind: 'keepOut', polygon }
  })
}

/**
 * Bent branches that may not cross, among keep-outs. Either the source has only just enough branches, or
 * they are small and it has any number: shortest routes from one pin never cross, so a star is then valid.
 */
export function branches(count: number, seed: number): Planted {
  const random = seededRandom(seed)
  const side = 10 * Math.sqrt(count)
  const source = { id: 'S', x: side * (0.3 + 0.4 * random()), y: side * (0.3 + 0.4 * random()), source: true }
  const others = scatteredPins(count - 1, seed)
  const ports = seed % 2 ? 0 : 6 + below(random, 7)
  const size = ports ? Math.ceil(others.length / ports) : 5 + below(random, 8)
  const links = ports ? wedges(source, others, size, 6 * random()).flatMap(linksAlong) : []
  const pins = [source, ...others]
  const constraints: Constraint[] = [
    { kind: 'maxBranchPins', max: size },
    { kind: 'noCrossings' },
    ...(ports ? [{ kind: 'maxDegree' as const, max: ports, pins: ['S'] }] : []),
    ...keepOuts(pins, links, Math.min(20, Math.ceil(count / 10)), ports ? 6 : 14, random),
  ]
  const { design, layout } = plant(
    'branches',
    pins,
    constraints,
    ports ? links : others.map((pin) => [source, pin]),
    random,
  )
  return { design: { ...design, routing: 'bent' }, layout }
}

/** Packages of two rows, with two large nets and many small ones. With every wire a jumper, it is valid. */
export function board(count: number, seed: number): Planted {
  const random = seededRandom(seed)
  const across = Math.ceil(Math.sqrt(count / 8))
  const pins = Array.from({ length: count }, (_, i): Pin => {
    const [part, leg] = [Math.floor(i / 16), i % 16]
    const x = 7 * (part % across) + 3 * (leg % 2)
    return { id: `U${part}.${leg}`, x: 2.54 * x, y: 2.54 * (11 * Math.floor(part / across) + (leg >> 1)) }
  })
  // Most nets stay among a few packages.
  const left = pins
    .map((pin, i) => ({ pin, key: i + 100 * random() }))
    .sort((p, q) => p.key - q.key)
    .map(({ pin }) => pin)
  const nets = [0, 1].map((i) => left.filter((_, place) => place % 10 === i))
  for (const rest = left.filter((_, place) => place % 10 > 1); rest.length > 0;)
    nets.push(rest.splice(0, 2 + below(random, 4)))
  nets.forEach((net, i) => net.forEach((pin) => (pin.net = `N${i}`)))
  const constraints: Constraint[] = [
    { kind: 'maxDegree', max: 2 + (seed % 2) },
    { kind: 'minSpacing', distance: 0.3 },
    { kind: 'pinClearance', distance: 0.6 },
  ]
  const { design, layout } = plant('board', pins, constraints, nets.flatMap(linksAlong), random)
  return {
    design: { ...design, jumperCost: 25, routing: (['straight', 'bent', 'rightAngle'] as const)[seed % 3] },
    layout: { ...layout, details: layout.wires.map(() => ({ jumper: true })) },
  }
}

/** A chain that runs to and fro, whose pins are then shaken for as long as its wires keep their spacing. */
export function spacedChain(count: number, seed: number): Planted {
  const random = seededRandom(seed)
  const distance = 3 + 2 * random()
  const side = Math.ceil(Math.sqrt(count))
  const placeOf = (column: number, row: number): number => row * side + (row % 2 ? side - 1 - column : column)
  const home = (i: number): Point => [placeOf(i % side, Math.floor(i / side)) % side, Math.floor(i / side)]
  const pins = Array.from({ length: count }, (_, i): Pin => ({
    id: `P${i}`,
    x: 10 * home(i)[0],
    y: 10 * home(i)[1],
  }))
  const isClear = (link: number): boolean => {
    if (link < 0 || link + 1 >= count) return true
    const [[column, row], own] = [home(link), ends(pins[link], pins[link + 1])]
    for (let y = Math.max(0, row - 3); y <= row + 3; y++) {
      for (let x = Math.max(0, column - 3); x <= Math.min(side - 1, column + 3); x++) {
        const other = placeOf(x, y)
        if (other + 1 >= count || Math.abs(other - link) < 2) continue
        if (segmentGap(...own, ...ends(pins[other], pins[other + 1])) < distance) return false
      }
    }
    return true
  }
  for (let shake = 0; shake < 5 * count; shake++) {
    const i = shake % count
    const before = pins[i]
    pins[i] = { ...before, x: 10 * home(i)[0] + 14 * random() - 7, y: 10 * home(i)[1] + 14 * random() - 7 }
    if (!isClear(i - 1) || !isClear(i)) pins[i] = before
  }
  return plant(
    'chain with spacing',
    pins,
    [...CHAIN, { kind: 'minSpacing', distance }],
    linksAlong(pins),
    random,
  )
}

export const PLANTED = { prop, fedProp, strings, branches, board, spacedChain }

/** The design of this number in a series that mixes all kinds, with 30 to `mostPins` pins. */
export function plantedDesign(number: number, mostPins: number): Planted {
  const kinds = Object.values(PLANTED)
  const pins = Math.round(30 * (mostPins / 30) ** Math.sqrt(seededRandom(number)()))
  // Kinds take their variants from the seed, so it counts on by one within each kind.
  return kinds[number % kinds.length](pins, Math.floor(number / kinds.length))
}
