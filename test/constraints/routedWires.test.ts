import { describe, expect, test } from 'vitest'
import { finish } from '../../src/board/steps.ts'
import { cheapestForms } from '../../src/constraints/cheapestForms.ts'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { checkLayout, judgeLayout } from '../../src/constraints/violations.ts'
import { unavoidableMeeting } from '../../src/geometry/sideBySide.ts'
import { cheapestLayouts, faultOf } from '../search/support/bruteForce.ts'
import { mixedDesign, randomObstacles } from '../search/support/mixedDesigns.ts'
import { designOf, dice, randomDesign, seeds } from '../search/support/randomDesigns.ts'
import { referee, wireAlong } from '../search/support/referee.ts'

// prettier-ignore
test.each([
  ['touch at one corner', [0, 1, 5, 0, 9, 1], [0, 3, 5, 0, 9, 3], false, undefined],
  ['change sides at one corner', [0, 1, 5, 0, 9, 3], [0, 3, 5, 0, 9, 1], false, true],
  ['share a stretch', [0, 1, 3, 0, 6, 0, 9, 1], [0, 3, 3, 0, 6, 0, 9, 3], false, undefined],
  ['change sides on a stretch', [0, 1, 3, 0, 6, 0, 9, 3], [0, 3, 3, 0, 6, 0, 9, 1], false, true],
  ['graze, of which one is straight', [0, 0, 9, 0], [0, 3, 3, 0, 6, 0, 9, 3], false, undefined],
  ['meet at a corner, of which one is straight', [0, 0, 9, 0], [0, 3, 3, 0, 4, -3], false, true],
  ['cross in the open', [0, 0, 9, 0], [0, 3, 3, 1, 4, -3], false, true],
  ['meet where one ends', [0, 0, 9, 0], [0, 3, 3, 1, 4, 0], false, false],
  ['leave one pin together', [0, 0, 3, 0, 9, 1], [0, 0, 3, 0, 9, 3], true, undefined],
  ['leave one pin together, and cross later', [0, 0, 3, 0, 6, 1, 7, 9], [0, 0, 3, 0, 9, 5], true, true],
  ['leave one pin, where one ends on the other', [0, 0, 2, 0], [0, 0, 3, 0, 9, 3], true, false],
])('two bent wires that %s', (_, first, second, joined, crosses) => {
  const ways = (path) => [
    [Float64Array.from(path), joined ? 0 : -1],
    [Float64Array.from(path, (_, i) => path[path.length - 1 - (i ^ 1)]), joined ? path.length - 2 : -1],
  ]
  for (const p of ways(first)) {
    for (const q of ways(second)) {
      expect(unavoidableMeeting(...p, ...q, 1e-9)?.crosses).toBe(crosses)
      expect(unavoidableMeeting(...q, ...p, 1e-9)?.crosses).toBe(crosses)
    }
  }
})

test.each([
  ['bent', { kind: 'noCrossings' }],
  ['bent', { kind: 'minSpacing', distance: 0.2 }],
  ['bent', { kind: 'minAngle', degrees: 45 }],
  ['bent', { kind: 'maxParallelRun', distance: 0.5, max: 1.3 }],
  ['rightAngle', { kind: 'noCrossings' }],
  ['rightAngle', { kind: 'maxParallelRun', distance: 0.5, max: 1 }],
])('%s wires clash under %j just where the brute force says', (routing, rule) => {
  const verdicts = new Set()
  for (const seed of seeds(12)) {
    const pins = randomDesign(seed, { pinCount: 8, pitch: 1 })
    const design = { ...pins, routing, constraints: [rule, ...randomObstacles(dice(seed), pins, 1, 4)] }
    const rules = new Rulebook(design)
    const { allowsPair } = referee(design)
    const routes = rules.board.netPins
      .flatMap((net) => net.flatMap((a) => net.filter((b) => a < b).map((b) => [a, b])))
      .flatMap(([a, b]) => rules.allowedForms(a, b).map((form) => rules.routes.peek(a, b, form)))
    const wires = routes.map((route) => {
      const bends = route.path().slice(1, -1)
      return wireAlong([design.pins[route.a], ...bends.map(([x, y]) => ({ x, y })), design.pins[route.b]])
    })
    routes.forEach((route, i) => {
      const others = [...routes.keys()].filter((j) => routes[j].a !== route.a || routes[j].b !== route.b)
      const clashing = others.filter((j) => rules.clashing(route, routes[j]))
      expect(clashing, `${design.name}: ${route.path()}`).toEqual(
        others.filter((j) => !allowsPair(wires[i], wires[j])),
      )
      for (const j of clashing)
        expect(rules.pairRules[0].describe(route, routes[j], '').at).not.toContain(NaN)
      verdicts.add(clashing.length > 0)
    })
  }
  expect(verdicts).toContain(true)
})

describe('given only which pins are joined', () => {
  test('a layout takes its cheapest valid routes and jumpers', () => {
    for (const seed of seeds(60)) {
      const design = mixedDesign(seed, { pinCount: 6 })
      for (const { wires, cost } of cheapestLayouts(design, 6)) {
        const { layout, violations } = judgeLayout(design, wires)
        expect(violations, design.name).toEqual([])
        expect(faultOf(design, layout), design.name).toBeUndefined()
        expect(layout.cost ?? layout.length, design.name).toBeCloseTo(cost, 6)
      }
    }
  })

  test('a knot at the end of a long row of free choices is found without trying them all', () => {
    const places = {}
    const wire = (name, from, to) =>
      Object.assign(places, { [`${name}a`]: [...from, name], [`${name}b`]: [...to, name] })
    // Each wire's upper L meets the next one's lower L, and the last two cross whatever they do.
    for (let i = 0; i < 80; i++) wire(`N${i}`, [3 * i, 0], [3 * i + 4, 4 + i / 100])
    wire('X', [239, 2], [250, 12])
    wire('Y', [245, 13], [251, 1])
    wire('Z', [244, 20], [246, -9])
    const rules = new Rulebook({
      ...designOf(places, { kind: 'minSpacing', distance: 0.5 }),
      routing: 'rightAngle',
    })
    const [from, to] = [0, 1].map((end) => rules.board.netPins.map((pins) => pins[end]))
    expect(finish(cheapestForms(rules, { from, to }))).toBeUndefined()
  })
})

test('an overloaded bent wire is marked on its route', () => {
  // prettier-ignore
  const design = designOf({ S: [0, 0], A: [10, 0] }, { kind: 'keepOut', polygon: [[4, -9], [6, -9], [5, 3]] })
  design.pins[0].source = true
  const laying = { routing: 'bent', cables: [{ name: 'thin', capacity: 0.5, price: 1 }] }
  expect(checkLayout({ ...design, ...laying }, [['S', 'A']])).toMatchObject([
    { kind: 'cables', at: [5, 3], message: "S-A carries 1, more than the largest cable's 0.5" },
  ])
})
