// Seeded designs that mix every kind of constraint, on the awkward pins that people really have.
import { seededRandom } from '../../../bench/harness.ts'

/** The seeds of a property test. SPANWIRE_SEEDS=20 runs 20 times as many; SPANWIRE_FIRST_SEED moves them. */
export function seeds(count) {
  const first = Number(process.env.SPANWIRE_FIRST_SEED ?? 1)
  return Array.from({ length: count * Number(process.env.SPANWIRE_SEEDS ?? 1) }, (_, i) => first + i)
}

export function dice(seed) {
  const unit = seededRandom(seed)
  const int = (least, most) => least + Math.floor(unit() * (most - least + 1))
  return {
    unit,
    int,
    chance: (share) => unit() < share,
    pick: (items) => items[int(0, items.length - 1)],
    shuffle: (items) =>
      items
        .map((item) => [unit(), item])
        .sort(([s], [t]) => s - t)
        .map(([, item]) => item),
  }
}

/** Places in units of the pitch, within a square of this side. */
function randomPlaces(roll, count, side) {
  const scattered = () => [roll.int(0, side * 1000) / 1000, roll.int(0, side * 1000) / 1000]
  const many = (make, length = count) => Array.from({ length }, (_, i) => make(i))
  const grid = (columns) =>
    roll.shuffle(many((i) => [i % columns, Math.floor(i / columns)], columns ** 2)).slice(0, count)
  const slope = roll.pick([0, 1, 0.5])
  const centres = many(scattered, 3)
  const places = roll.pick([
    () => many(scattered),
    () => many(scattered),
    () => grid(side + 1),
    () => grid(Math.ceil(Math.sqrt(count))),
    () => roll.shuffle(many((i) => (roll.chance(0.75) ? [i / 2, (slope * i) / 2] : scattered()))),
    () => many((i) => scattered().map((offset, axis) => centres[i % 3][axis] * 2 + offset / 4)),
  ])()
  if (roll.chance(0.15)) for (let i = roll.int(1, 2); i > 0; i--) places[roll.int(0, count - 1)] = places[0]
  return places
}

// prettier-ignore
const SHAPES = [
  [[0, 0], [1, 0], [1, 1], [0, 1]],
  [[0, 0], [2, 1], [0, 1]],
  [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]],
  [[0, 0], [1, 0.5], [2, 0], [1, 1]],
  [[0.25, -2], [0.5, -2], [0.5, 2], [0.25, 2]],
]

function constraintMakers(roll, pins, pitch, side) {
  const nets = [...new Set(pins.map((pin) => pin.net ?? ''))]
  const some = (items, most) => roll.shuffle(items).slice(0, roll.int(1, most))
  const scope = (field) => (nets.length > 1 && roll.chance(0.4) ? { [field]: some(nets, 2) } : {})
  const matesOf = (pin) => pins.filter((other) => other !== pin && other.net === pin.net)
  const gap = (p, q) => Math.hypot(p.x - q.x, p.y - q.y)
  const wires = (most) =>
    some(pins, most).flatMap((pin) => some(matesOf(pin), 1).map((mate) => [pin.id, mate.id]))
  const pitches = (values) => pitch * roll.pick(values)
  // Limits are often exactly a distance between two pins.
  const span = () => gap(roll.pick(pins), roll.pick(pins))
  const source = roll.pick(pins)
  const sourced = (limit) => () => {
    const pin = roll.chance(0.7) ? source : roll.pick(pins)
    return { source: pin.id, max: limit(pin, matesOf(pin)) }
  }
  const scoped = (make) => () => ({ ...make(), ...scope('nets') })
  return {
    maxDegree: scoped(() =>
      roll.chance(0.7)
        ? { max: roll.pick([2, 2, 3]) }
        : { max: roll.pick([0, 1, 1, 1, 1, 1, 1, 2, 2]), pins: some(pins, 3).map(({ id }) => id) },
    ),
    minSpacing: scoped(() => ({
      distance: pitches([0, 0.2, 0.5, Math.SQRT1_2, 1, 1.2]),
      ...scope('otherNets'),
    })),
    noCrossings: scoped(() => scope('otherNets')),
    minAngle: scoped(() => ({ degrees: roll.pick([30, 45, 60, 75, 90, 90, 100, 120, 135, 180]) })),
    pinClearance: scoped(() => ({ distance: pitches([0, 0.05, 0.2, 0.4, 0.5, Math.SQRT1_2]) })),
    wireLength: scoped(() => ({
      ...(roll.chance(0.6) && { min: pitches([0.5, 1, Math.SQRT2, 2]) }),
      ...(roll.chance(0.6) && { max: Math.max(span(), span(), span()) }),
    })),
    keepOut: scoped(() => {
      const [left, top] = [roll.int(0, side - 1), roll.int(0, side - 1)]
      const polygon = roll.pick(SHAPES).map(([x, y]) => [(left + x) * pitch, (top + y) * pitch])
      return { polygon: roll.chance(0.5) ? polygon : polygon.reverse() }
    }),
    required: () => ({ wires: wires(3) }),
    forbidden: () => ({ wires: wires(pins.length) }),
    maxPathLength: sourced(
      (pin, mates) =>
        Math.max(0, ...mates.map((mate) => gap(pin, mate))) * roll.pick([0.95, 1, 1.1, 1.3, 1.6, 2]),
    ),
    maxHops: sourced((_, mates) => roll.int(1, Math.ceil(mates.length / 2) + 1)),
    maxBranchPins: sourced((_, mates) => roll.int(1, Math.ceil(mates.length / 2) + 1)),
  }
}

/** By default it is small enough for the brute force. */
export function randomDesign(seed, { pinCount, mostConstraints = 4, kinds, pitch: given } = {}) {
  const roll = dice(seed)
  const netCount = roll.pick([1, 1, 2, 3])
  const count = pinCount ?? roll.int(2 + netCount, 5 + 2 * netCount)
  const side = Math.ceil(Math.sqrt(count * 1.5))
  const rolled = roll.pick([1, 2.54, 10])
  const pitch = given ?? rolled
  const netNames = roll.shuffle([undefined, 'A', 'B', 'C'])
  const pins = randomPlaces(roll, count, side).map(([x, y], i) => {
    const net = i === count - 1 && roll.chance(0.1) ? 'lone' : netNames[i % netCount]
    return { id: `P${i + 1}`, x: x * pitch, y: y * pitch, ...(net && { net }) }
  })
  const makers = constraintMakers(roll, pins, pitch, side)
  const constraints = Array.from({ length: roll.int(1, mostConstraints) }, () => {
    const kind = roll.pick(kinds ?? ['maxDegree', ...Object.keys(makers)])
    return { kind, ...makers[kind](), ...(roll.chance(0.05) && { enabled: false }) }
  })
  return { format: 1, name: `Seed ${seed}`, units: 'mm', pins, constraints }
}

/** Pins from `{ A: [0, 0], B: [1, 0, 'net'] }`. */
export function designOf(places, ...constraints) {
  const pins = Object.entries(places).map(([id, [x, y, net]]) => ({ id, x, y, ...(net && { net }) }))
  return { format: 1, name: 'Test', units: 'mm', pins, constraints }
}
