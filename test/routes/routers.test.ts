import { describe, expect, test } from 'vitest'
import { amongKeepOuts } from '../../bench/search/obstacleDesigns.ts'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { routesOf } from '../search/support/bruteRoutes.ts'
import { randomObstacles } from '../search/support/mixedDesigns.ts'
import { designOf, dice, randomDesign, seeds } from '../search/support/randomDesigns.ts'

// prettier-ignore
const box = (left, top, right, bottom) => [[left, top], [right, top], [right, bottom], [left, bottom]]
const keepOut = (polygon) => ({ kind: 'keepOut', polygon })
const outline = (corners, radiusAt, start = 0) =>
  Array.from({ length: corners }, (_, i) => {
    const angle = start + (2 * Math.PI * i) / corners
    const radius = radiusAt(angle)
    return [radius * Math.cos(angle), radius * Math.sin(angle)]
  })
const rounded = (points) => points.map((point) => point.map((value) => Math.round(value * 1e6) / 1e6 + 0))

/** A pair has both its routes only if some rule can tell them apart. */
const rulesFor = (design, routing) =>
  new Rulebook({ ...design, routing, constraints: [...design.constraints, { kind: 'noCrossings' }] })
const bendsOf = (rules, a = 0, b = 1) =>
  rules.allowedForms(a, b).map((form) => rules.routes.peek(a, b, form).path().slice(1, -1))
const pairsOf = ({ board }) =>
  board.netPins.flatMap((pins) => pins.flatMap((a) => pins.filter((b) => a < b).map((b) => [a, b])))

function obstacleCourse(seed) {
  const roll = dice(seed + 1e7)
  const pitch = roll.pick([1, 2.54])
  const design = randomDesign(seed, { pinCount: roll.int(4, 8), pitch })
  return { ...design, constraints: randomObstacles(roll, design, pitch, roll.int(1, 6)) }
}

// prettier-ignore
describe('a wire from (0, 0) to (10, 0)', () => {
  const ends = { A: [0, 0], B: [10, 0] }
  test.each([
    ['takes both ways round a block that lies evenly across it, the left first', [keepOut(box(4, -1, 6, 1))],
      [[[4, -1], [6, -1]], [[4, 1], [6, 1]]], [[[0, -1], [10, -1]], [[0, 1], [10, 1]]]],
    ['takes the shorter way', [keepOut(box(4, -2, 6, 1))], [[[4, 1], [6, 1]]], [[[0, 1], [10, 1]]]],
    ['passes between two blocks that touch', [keepOut(box(4, -5, 6, 0)), keepOut(box(4, 0, 6, 5))], [[]], [[]]],
    ['does not bend at corners in a line', [keepOut(box(3, -2, 5, 1)), keepOut(box(4, -2, 7, 1))],
      [[[3, 1], [7, 1]]], [[[0, 1], [10, 1]]]],
    ['follows a notch in its keep-in', [{ kind: 'keepIn', polygon: [[0, 0], [4, 0], [5, 3], [6, 0], [10, 0], [10, 4], [0, 4]] }],
      [[[5, 3]]], [[[0, 3], [10, 3]]]],
    ['has no route past a wall that cuts its keep-in', [keepOut(box(4, -9, 6, 9)), { kind: 'keepIn', polygon: box(0, -5, 10, 5) }], [], []],
    ['has no route from inside a keep-out', [keepOut(box(-1, -1, 1, 1))], [], []],
    ["ignores another net's keep-out", [{ ...keepOut(box(4, -1, 6, 1)), nets: [] }], [[]], [[]]],
  ])('%s', (_, constraints, bent, rightAngle) => {
    expect(bendsOf(rulesFor(designOf(ends, ...constraints), 'bent'))).toEqual(bent)
    expect(bendsOf(rulesFor(designOf(ends, ...constraints), 'rightAngle'))).toEqual(rightAngle)
  })

  test("goes round another pin's octagon or square, unless it is a jumper", () => {
    const design = { ...designOf({ ...ends, C: [5, 0.5, 'other'] }, { kind: 'pinClearance', distance: 1 }), jumperCost: 1 }
    const side = Math.SQRT2 - 1
    expect(bendsOf(rulesFor(design, 'bent')).map(rounded)).toEqual([rounded([[5 - side, -0.5], [5 + side, -0.5]]), []])
    expect(bendsOf(rulesFor(design, 'rightAngle'))).toEqual([[[0, -0.5], [10, -0.5]], []])
  })
})

test('a bent wire hugs two discs of many corners from tangent to tangent', () => {
  const disc = (centre) =>
    Array.from({ length: 1000 }, (_, i) => [
      centre + Math.cos((i * Math.PI) / 500),
      Math.sin((i * Math.PI) / 500),
    ])
  const rules = rulesFor(designOf({ A: [-2, 0], B: [7, 0] }, keepOut(disc(0)), keepOut(disc(5))), 'bent')
  expect(rules.allowedForms(0, 1)).toEqual([0, 1])
  expect(rules.routes.length(0, 1)).toBeCloseTo(2 * Math.sqrt(3) + Math.PI / 3 + 5, 4)
  // Each arc of 30 degrees passes 84 corners.
  expect(bendsOf(rules).map(({ length }) => length)).toEqual([168, 168])
})

describe.each(['bent', 'rightAngle'])('%s routes', (routing) => {
  test('are those of the brute force, in whatever order they are asked for, and within the bound', () => {
    let [detours, shutIn] = [0, 0]
    for (const seed of seeds(80)) {
      const design = { ...obstacleCourse(seed), routing }
      const rules = rulesFor(design, routing)
      for (const [a, b] of dice(seed).shuffle(pairsOf(rules))) {
        const truth = routesOf(design, [design.pins[a], design.pins[b]], false)
        const bends = truth.map((path) => rounded(path.slice(1, -1).map(({ x, y }) => [x, y])))
        expect(bendsOf(rules, a, b).map(rounded), `${design.name}: ${a}-${b}`).toEqual(bends)
        expect(rules.routes.length(a, b)).toBeLessThanOrEqual(
          rules.routes.longest(rules.board.netOf[a]) + 1e-9,
        )
        if (bends.length === 0) shutIn++
        else if (bends[0].length > 1) detours++
      }
    }
    expect(Math.min(detours, shutIn)).toBeGreaterThan(20)
  })

  test('are those of the brute force among jagged outlines and many pins', () => {
    let detours = 0
    for (const seed of seeds(routing === 'bent' ? 12 : 4)) {
      const roll = dice(seed)
      const pins = Array.from({ length: 12 }, (_, i) => {
        const [[x, y]] = outline(1, () => 4.6 + roll.unit(), i / 2)
        return { id: `P${i}`, x, y }
      })
      const constraints = [
        keepOut(outline(seed % 4 === 1 ? 100 : 40, (angle) => 3 + Math.sin(3 * angle) + 0.3 * roll.unit())),
        { kind: 'keepIn', polygon: outline(30, () => 5.7 + roll.unit()) },
        { kind: 'pinClearance', distance: 0.8, enabled: seed % 2 === 1 },
      ]
      const design = { units: 'mm', routing, pins, constraints }
      const a = seed % 6
      const truth = routesOf(design, [pins[a], pins[a + 6]], false)
      const bends = truth.map((path) => rounded(path.slice(1, -1).map(({ x, y }) => [x, y])))
      expect(bendsOf(rulesFor(design, routing), a, a + 6).map(rounded), `Seed ${seed}`).toEqual(bends)
      if (bends[0]?.length > 1) detours++
    }
    expect(detours).toBeGreaterThan(2)
  })

  test.each([0, 0.1])(
    'round a curve take work in step with its corners, at a clearance of %d',
    (distance) => {
      const workRound = (corners) => {
        const curve = keepOut(outline(corners, () => 10, 0.001))
        const design = designOf({ A: [-10.4, 0.3], B: [10.4, 0] }, curve, { kind: 'pinClearance', distance })
        const rules = rulesFor(design, routing)
        expect(rules.allows(0, 1)).toBe(true)
        return rules.routes.work
      }
      expect(workRound(3000) / workRound(300)).toBeLessThan(25)
    },
  )

  test('keep their lengths a thousand kilometres from the origin', () => {
    const shift = ([x, y]) => [x + 999_999_000.1, y - 999_999_000.3]
    for (const seed of seeds(60)) {
      const design = obstacleCourse(seed)
      const pins = design.pins.map((pin) => ({ ...pin, x: shift([pin.x, 0])[0], y: shift([0, pin.y])[1] }))
      const constraints = design.constraints.map((rule) => ({ ...rule, polygon: rule.polygon?.map(shift) }))
      const [near, far] = [design, { ...design, pins, constraints }].map((each) => rulesFor(each, routing))
      for (const [a, b] of pairsOf(near)) {
        expect(far.allows(a, b), `${design.name}: ${a}-${b}`).toBe(near.allows(a, b))
        expect(far.routes.length(a, b), `${design.name}: ${a}-${b}`).toBeCloseTo(near.routes.length(a, b), 4)
      }
    }
  })

  test('join free points as they would pins', () => {
    for (const seed of seeds(30)) {
      const design = obstacleCourse(seed)
      const constraints = design.constraints.filter(({ polygon }) => polygon)
      const rules = rulesFor({ ...design, constraints }, routing)
      for (const [a, b] of pairsOf(rules)) {
        const [from, to] = [a, b].map((pin) => ({ ...design.pins[pin], pin: -1 }))
        expect(rules.routes.findBetween(from, to, rules.board.netOf[a], false)).toEqual(bendsOf(rules, a, b))
      }
    }
  })

  test('learn that a wall parts the board, and still join the pins on each side of it', () => {
    const design = amongKeepOuts(360, 1, routing, [
      keepOut(box(-9, 119.9, 249, 120.1)),
      { kind: 'keepIn', polygon: box(0, 0, 240, 240) },
    ])
    const rules = new Rulebook(design)
    const workToCross = (first) => {
      const before = rules.routes.work
      for (let a = first; a < first + 4; a++)
        for (let b = 200; b < 220; b++) expect(rules.allows(a, b)).toBe(false)
      return (rules.routes.work - before) / 80
    }
    workToCross(0)
    expect(workToCross(4)).toBeLessThan(15_000)
    for (let a = 0; a < 8; a++)
      expect([rules.allows(a, 179 - a), rules.allows(200 + a, 359 - a)]).toEqual([true, true])
  })

  test.each(['first', 'last'])(
    'do not search the board for each wire of a shut-in pin, listed %s',
    (place) => {
      const roll = dice(1)
      const others = Array.from({ length: 200 }, (_, i) => ({
        id: `P${i}`,
        x: 5 * (i % 20) + roll.unit(),
        y: i / 4 + 5,
      }))
      const ring = Array.from({ length: 6 }, (_, i) => ({
        id: `R${i}`,
        x: 50 + Math.cos(i),
        y: Math.sin(i),
        net: 'ring',
      }))
      const shutIn = { id: 'S', x: 50, y: 0 }
      const pins = place === 'first' ? [shutIn, ...others, ...ring] : [...others, shutIn, ...ring]
      const rules = rulesFor(
        { units: 'mm', pins, constraints: [{ kind: 'pinClearance', distance: 0.7 }] },
        routing,
      )
      const reaches = ({ id }) => rules.allows(rules.board.pin('S'), rules.board.pin(id))
      expect(others.slice(0, 20).some(reaches)).toBe(false)
      const before = rules.routes.work
      expect(others.slice(20).some(reaches)).toBe(false)
      // One search of the whole board would test a million pairs of corners.
      expect((rules.routes.work - before) / 180).toBeLessThan(10_000)
    },
  )
})
