import { describe, expect, test } from 'vitest'
import { parseDesign } from '../../src/design/schema.ts'
import { constraintCosts } from '../../src/diagnosis/costs.ts'
import { explain } from '../../src/diagnosis/explain.ts'
import { shortestLengths } from './support/bruteForce.ts'
import { SLACK } from './support/expectations.ts'
import { designOf, randomDesign, seeds } from './support/randomDesigns.ts'

/** More than any of these designs needs, so that no result depends on the machine's speed. */
const AMPLE = 600

const shortest = (design, constraints = design.constraints) =>
  shortestLengths({ ...design, constraints }, 1)[0]
const allBut = (items, place) => items.filter((_, i) => i !== place)
const messages = (items) => items.map(({ message }) => message)

const square = { A: [0, 0], B: [10, 10], C: [10, 0], D: [0, 10] }
const twoNets = { A: [0, 0, 'a'], B: [9, 0, 'a'], C: [0, 3.27, 'b'], D: [9, 3.27, 'b'] }
const star = { hub: [0, 0], N: [0, -1], E: [1, 0], W: [-1, 0] }
const chain = { kind: 'maxDegree', max: 2 }

describe('explain', () => {
  test('offers the nearest tidy value that works, and then to switch the constraint off', () => {
    const spacing = { kind: 'minSpacing', distance: 5 }
    expect(explain(designOf(twoNets, chain, spacing), AMPLE)).toEqual({
      message: '"a spacing of 5 mm" cannot be met',
      clash: [1],
      clashesRemain: false,
      minimal: true,
      designRemedies: [expect.objectContaining({ title: 'Allow jumpers', change: { jumperCost: 4.8 } })],
      remedies: [
        { index: 1, replacement: { ...spacing, distance: 3.2 }, message: 'a spacing of 3.2 mm can be wired' },
        {
          index: 1,
          replacement: { ...spacing, enabled: false },
          message: 'a layout exists with "a spacing of 5 mm" switched off',
        },
      ],
    })
  })

  test('loosens each constraint of a clash', () => {
    const { message, remedies } = explain(designOf(star, chain, { kind: 'wireLength', max: 1 }), AMPLE)
    expect(message).toBe('"at most 2 wires a pin" and "wires of at most 1 mm" cannot be met together')
    expect(messages(remedies).slice(0, 2)).toEqual([
      'a layout exists with at most 3 wires a pin',
      'a layout exists with wires of at most 1.5 mm',
    ])
  })

  test('gives up only as many required wires as it must', () => {
    const wires = ['AB', 'CD', 'AC'].map((wire) => [...wire])
    const [remedy] = explain(
      designOf(square, { kind: 'required', wires }, { kind: 'noCrossings' }),
      AMPLE,
    ).remedies
    expect(remedy.replacement.wires).toEqual([wires[0], wires[2]])
    expect(remedy.message).toBe('a layout exists with wire C-D no longer required')
  })

  test('says so when one change cannot be enough', () => {
    const design = designOf(twoNets, { kind: 'wireLength', max: 1 }, { kind: 'minSpacing', distance: 5 })
    expect(explain(design, AMPLE)).toMatchObject({
      message:
        '"a spacing of 5 mm" cannot be met; other constraints clash too, so one change will not be enough',
      remedies: [],
      clashesRemain: true,
    })
  })

  test('finds the two that clash among two thousand', () => {
    const constraints = Array.from({ length: 2000 }, (_, i) => ({ kind: 'wireLength', max: 5 + i }))
    constraints[300] = chain
    constraints[1700] = { kind: 'wireLength', max: 1 }
    expect(explain(designOf(star, ...constraints), AMPLE)).toMatchObject({
      clash: [300, 1700],
      minimal: true,
    })
  })

  test('claims nothing when it has no time', () => {
    expect(explain(designOf(star, chain, { kind: 'wireLength', max: 1 }), 0)).toBeUndefined()
  })

  test('agrees with brute force on every claim', () => {
    let remedied = 0
    for (const seed of seeds(60)) {
      const design = randomDesign(seed, { pinCount: 6, mostConstraints: 6 })
      const explanation = explain(design, AMPLE)
      expect(explanation === undefined, design.name).toBe(shortest(design) !== undefined)
      if (!explanation) continue
      const clash = explanation.clash.map((index) => design.constraints[index])
      expect(shortest(design, clash), design.name).toBeUndefined()
      expect(explanation.minimal, design.name).toBe(true)
      for (const place of clash.keys())
        expect(shortest(design, allBut(clash, place)), design.name).toBeDefined()
      for (const { index, replacement } of explanation.remedies) {
        const mended = parseDesign({ ...design, constraints: design.constraints.with(index, replacement) })
        expect(shortest(mended), design.name).toBeDefined()
        remedied++
      }
      const switchedOff = explanation.remedies.filter(({ replacement }) => replacement.enabled === false)
      expect(
        switchedOff.map(({ index }) => index),
        design.name,
      ).toEqual(
        [...design.constraints.keys()].filter(
          (i) => shortest(design, allBut(design.constraints, i)) !== undefined,
        ),
      )
    }
    expect(remedied).toBeGreaterThan(20)
  })
})

describe('constraintCosts', () => {
  test('says what each enabled constraint adds', () => {
    const design = designOf(star, { kind: 'noCrossings' }, { ...chain, enabled: false }, chain)
    const costs = constraintCosts(design, AMPLE)
    expect(costs.map(({ index }) => index)).toEqual([0, 2])
    expect(messages(costs)).toEqual(['"no crossings" adds no wire', '"at most 2 wires a pin" adds 0.414 mm'])
  })

  test('finds the one that costs among two thousand', () => {
    const constraints = Array.from({ length: 2000 }, (_, i) =>
      i === 777 ? chain : { kind: 'wireLength', max: 5 + i },
    )
    const costs = constraintCosts(designOf(star, ...constraints), AMPLE)
    expect(costs.filter(({ atMost }) => atMost !== 0).map(({ index }) => index)).toEqual([777])
  })

  test('equals the difference of two brute-force searches', () => {
    for (const seed of seeds(60)) {
      const design = randomDesign(seed)
      const whole = shortest(design)
      for (const { index, atLeast, atMost, proven } of constraintCosts(design, AMPLE)) {
        const cost = expect.closeTo(whole - shortest(design, allBut(design.constraints, index)), 6)
        expect({ atLeast, atMost, proven }, design.name).toEqual(
          whole === undefined ? { atLeast: 0, proven: false } : { atLeast: cost, atMost: cost, proven: true },
        )
      }
    }
  })

  test('gives ranges that hold the true cost when time runs out', () => {
    for (const seed of seeds(10)) {
      const design = randomDesign(seed, {
        pinCount: 16,
        kinds: ['maxDegree', 'minAngle'],
        mostConstraints: 2,
      })
      const exact = constraintCosts(design, AMPLE)
      for (const seconds of [0, 0.001, 0.004]) {
        constraintCosts(design, seconds).forEach(({ atLeast, atMost = Infinity }, i) => {
          if (!exact[i].proven) return
          expect(atLeast, design.name).toBeLessThanOrEqual(exact[i].atLeast + SLACK)
          expect(atMost, design.name).toBeGreaterThanOrEqual(exact[i].atLeast - SLACK)
        })
      }
    }
  })
})
