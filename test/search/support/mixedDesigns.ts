// Seeded designs that add routings, jumpers, sources, loads and cables to the constraints of randomDesigns.ts.
import { dice, randomDesign } from './randomDesigns.ts'

// prettier-ignore
const BLOCKS = [
  [[0, 0], [1, 0], [1, 1], [0, 1]],
  [[0.25, 0.25], [0.75, 0.25], [0.75, 0.75], [0.25, 0.75], [0.25, 0.25]],
  [[0.4, -1], [0.6, -1], [0.6, 1], [0.4, 1]],
  [[-1, 0.4], [1, 0.4], [1, 0.6], [-1, 0.6]],
  [[0.5, 0], [1, 0.5], [0.5, 1], [0, 0.5]],
  [[0.1, 0.2], [0.9, 0.35], [0.3, 0.85]],
  // A cup, a bow tie, and one with no inside.
  [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [0.3, 0.5], [0.3, -0.3], [-0.3, -0.3], [-0.3, 0.5], [-0.5, 0.5]],
  [[0, 0], [1, 1], [1, 0], [0, 1]],
  [[0, 0], [0.5, 0.5], [1, 1]],
]

/** The box round a design's pins, and the pitch that they were placed at. */
function extentOf({ pins }, pitch) {
  const [xs, ys] = ['x', 'y'].map((axis) => pins.map((pin) => pin[axis] / pitch))
  return [
    Math.floor(Math.min(...xs)),
    Math.floor(Math.min(...ys)),
    Math.ceil(Math.max(...xs)),
    Math.ceil(Math.max(...ys)),
  ]
}

/** Keep-outs, keep-ins and clearances, for some nets or all. */
export function randomObstacles(roll, design, pitch, count) {
  const [left, top, right, bottom] = extentOf(design, pitch)
  const scaled = (corners) => {
    const polygon = corners.map(([x, y]) => [x * pitch, y * pitch])
    return { polygon: roll.chance(0.5) ? polygon : polygon.reverse() }
  }
  const keepOut = () => {
    const [x, y] = [roll.int(left, right), roll.int(top, bottom)]
    return { kind: 'keepOut', ...scaled(roll.pick(BLOCKS).map(([u, v]) => [x + u, y + v])) }
  }
  const keepIn = () => {
    const margin = roll.pick([0, 0.25, 1])
    const [l, t, r, b] = [left - margin, top - margin, right + margin, bottom + margin]
    const [x, y] = [roll.int(left, right - 1), roll.int(top, bottom) - roll.pick([0, 0.5])]
    // prettier-ignore
    const notch = roll.pick([[[x + 0.3, t], [x + 0.3, y], [x + 0.7, y], [x + 0.7, t]], [[x, t], [x + 0.5, y], [x + 1, t]]])
    // prettier-ignore
    return { kind: 'keepIn', ...scaled([[l, t], ...notch, [r, t], [r, b], [l, b]]) }
  }
  const clearance = () => ({
    kind: 'pinClearance',
    distance: pitch * roll.pick([0.1, 0.25, 0.26, 0.4, 0.5, 0.6]),
  })
  return Array.from({ length: count }, () => ({
    ...roll.pick([keepOut, keepOut, keepOut, keepIn, clearance])(),
    ...(roll.chance(0.15) && { nets: [roll.pick(design.pins).net ?? ''] }),
  }))
}

/** Marks sources, and mends the constraints that they would make into errors. */
function addSources(roll, { pins, constraints }) {
  for (const pin of roll.shuffle(pins).slice(0, roll.pick([1, 1, 2, 2, 3]))) pin.source = true
  if (roll.chance(0.6)) for (const pin of pins) pin.load = roll.pick([0, 0.1, 0.2, 0.5, 1, 1, 1.5, 2, 3])
  const pinOf = (id) => pins.find((pin) => pin.id === id)
  if (roll.chance(0.5))
    constraints.push({ kind: roll.pick(['maxBranchPins', 'maxHops']), max: roll.int(1, 3) })
  for (const rule of constraints) {
    if (rule.kind === 'required')
      rule.wires = rule.wires.filter((ids) => !ids.every((id) => pinOf(id).source))
    if (rule.kind === 'maxDegree' && roll.chance(0.6)) rule.exceptSources = true
    if (rule.source === undefined) continue
    const sources = pins.filter((pin) => pin.source && pin.net === pinOf(rule.source).net)
    if (roll.chance(0.4)) delete rule.source
    else if (sources.length > 0) rule.source = roll.pick(sources).id
  }
}

function randomCables(roll) {
  return Array.from({ length: roll.int(1, 3) }, (_, i) => ({
    name: `C${i + 1}`,
    capacity: roll.pick([0.3, 1, 1.5, 2, 3]) * (i + 1) + roll.pick([0, 0, 1]),
    price: roll.pick([0.4, 1, 1.25, 2]) * (1 + i / 2),
  }))
}

/** By default it is small enough for the brute force. `laying` fixes fields such as `routing`. */
export function mixedDesign(seed, { pinCount, mostConstraints = 3, kinds, laying } = {}) {
  const roll = dice(seed + 7e7)
  const pitch = roll.pick([1, 2.54, 10])
  const design = randomDesign(seed, { pinCount: pinCount ?? roll.int(4, 7), mostConstraints, kinds, pitch })
  const { constraints, pins } = design
  design.routing = roll.pick(['straight', 'bent', 'bent', 'rightAngle', 'rightAngle'])
  constraints.push(...randomObstacles(roll, design, pitch, roll.int(0, 2)))
  if (roll.chance(0.4)) constraints.push({ kind: 'noCrossings' })
  if (pins.some(({ net }) => net !== pins[0].net) && roll.chance(0.3)) {
    const [distance, max] = [roll.pick([0.3, 0.5, 1]), roll.pick([0, 0.7, 1, 1.5])].map(
      (value) => value * pitch,
    )
    constraints.push({ kind: 'maxParallelRun', distance, max })
  }
  if (design.routing === 'rightAngle')
    for (const rule of constraints) if (rule.kind === 'maxPathLength') rule.max *= 1.4
  if (roll.chance(0.4)) design.jumperCost = pitch * roll.pick([0.05, 0.5, 1, 20])
  if (roll.chance(0.5)) addSources(roll, design)
  if (roll.chance(pins.some(({ source }) => source) ? 0.6 : 0.1)) design.cables = randomCables(roll)
  return { ...design, ...laying }
}
