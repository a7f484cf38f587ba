// Seeded designs that sit on the search's edge cases: coincident pins, loads of nothing or at a capacity's
// tolerance, sources with limits of their own, and rules that name different pins of one net.
import { dice } from './randomDesigns.ts'

const LOADS = [[0, 0, 1], [0], [0.1, 0.2, 0.3], [1 / 3, 2 / 3, 1], [1e-7, 1, 0.99], [1, 1 + 2e-10, 1 - 2e-10]]

export function cornerDesign(seed, pinCount) {
  const roll = dice(seed + 3e7)
  const side = roll.pick([1, 2, 3, 6, 20])
  const pitch = roll.pick([1, 0.1, 1000])
  const loads = roll.pick(LOADS)
  const sourceCount = roll.int(0, 3)
  const pins = Array.from({ length: pinCount }, (_, i) => ({
    id: `P${i}`,
    x: roll.int(0, side) * pitch,
    y: roll.int(0, side) * pitch,
    load: roll.pick(loads),
    ...(i < sourceCount && { source: true }),
  }))
  const feeder = () =>
    sourceCount > 0 && roll.chance(0.4) ? {} : { source: `P${roll.int(0, (sourceCount || pinCount) - 1)}` }
  const pair = () => [`P${pinCount - 1}`, `P${roll.int(0, pinCount - 2)}`]
  const rules = [
    () => ({ kind: 'maxHops', max: roll.int(1, 4), ...feeder() }),
    () => ({ kind: 'maxBranchPins', max: roll.int(1, 5), ...feeder() }),
    () => ({ kind: 'maxPathLength', max: side * pitch * roll.pick([1, 1.5, 2]), ...feeder() }),
    () => ({ kind: 'maxDegree', max: roll.int(2, 3), exceptSources: roll.chance(0.5) }),
    () => ({ kind: 'maxDegree', max: 1, pins: [roll.pick(pins).id] }),
    () => ({ kind: 'required', wires: [pair()] }),
    () => ({ kind: 'wireLength', min: roll.pick([0, pitch]), max: side * pitch }),
    () => ({ kind: 'noCrossings' }),
  ]
  const constraints = Array.from({ length: roll.int(1, 4) }, () => roll.pick(rules)())
  const capacity = roll.pick([0.3, 1, 2])
  const cables = [1, 2, 3].slice(0, roll.int(1, 3)).map((size) => ({
    name: `C${size}`,
    capacity: size * capacity,
    price: 0.5 + size / 2,
  }))
  return {
    format: 1,
    name: `corner ${seed}`,
    units: 'mm',
    pins,
    constraints,
    ...(sourceCount > 0 && roll.chance(0.6) && { cables }),
    ...(roll.chance(0.2) && { routing: 'rightAngle' }),
    ...(roll.chance(0.2) && { jumperCost: pitch * roll.pick([0.01, 1, 100]) }),
  }
}
