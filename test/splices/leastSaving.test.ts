import { expect, test } from 'vitest'
import { scatteredDesign } from '../../bench/search/designs.ts'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { proposeSplices, solve } from '../../src/index.ts'
import { costOf } from '../../src/routes/layouts.ts'
import { Audit } from '../../src/splices/audit.ts'
import { spanningFloors } from '../../src/splices/spanningFloors.ts'
import { summaryOf } from '../../src/splices/summary.ts'
import { faultOf, shortestLengths } from '../search/support/bruteForce.ts'
import { seeds } from '../search/support/randomDesigns.ts'
import { anyDesign, square } from './designs.ts'

const without = (design, { id }) => ({ ...design, pins: design.pins.filter((pin) => pin.id !== id) })
const bruteOptimum = (design) => shortestLengths(design, 1)[0] ?? Infinity
const optimumOf = (design) => solve(design).layouts.map(costOf)[0] ?? Infinity

function expectEachToSave(design, minSaving, about) {
  const { design: spliced, splices, each } = proposeSplices(design, { minSaving })
  const best = splices.length > 0 && optimumOf(spliced)
  for (const splice of splices)
    expect(optimumOf(without(spliced, splice)) - best, about).toBeGreaterThan(
      Math.max(minSaving - 1e-7, 1e-9),
    )
  expect(each?.unproven ?? [], about).toEqual([])
  expect(splices.map(({ id }) => id)).toEqual(splices.map((_, i) => `SP${i + 1}`))
  return splices.length
}

test('the floors are the lightest forests, with each pin and without it', () => {
  for (const seed of seeds(12)) {
    const design = { ...anyDesign(seed, 24), constraints: [], cables: undefined }
    const pins = design.pins.filter(({ source, net }) => !source && net !== 'lone')
    const floors = spanningFloors(design, pins, new Rulebook(design).routes)
    expect(floors.cost, `seed ${seed}`).toBeCloseTo(optimumOf(design), 7)
    for (const pin of pins)
      expect(floors.without.get(pin), `seed ${seed}`).toBeCloseTo(optimumOf(without(design, pin)), 7)
  }
})

test('splices pass the audit just when brute force shows that each saves enough', () => {
  let audited = 0
  for (const seed of seeds(50)) {
    const about = `seed ${seed}`
    const own = { ...anyDesign(seed, 6), ...(seed % 5 === 0 && { constraints: [], cables: undefined }) }
    const { design, splices, layout } = proposeSplices(own)
    if (!layout) continue
    const least = Math.min(...splices.map((pin) => bruteOptimum(without(design, pin)))) - bruteOptimum(design)
    if (least === Infinity) continue
    audited++
    const verdictAt = (minSaving) =>
      new Audit({ rules: new Rulebook(own), minSaving }, 5, () => undefined).check({
        design,
        splices,
        layout: solve(design).layouts[0],
      })
    expect(least, about).toBeGreaterThan(0)
    expect(verdictAt(0.99 * least), about).toEqual({ unproven: [] })
    const { rival } = verdictAt(1.01 * least)
    expect(rival.splices.length, about).toBeLessThan(splices.length)
    expect(faultOf(rival.design, rival.layout), about).toBeUndefined()
  }
  expect(audited).toBeGreaterThan(10)
})

test('under constraints, each splice saves the least that is asked', () => {
  let splices = 0
  for (const seed of seeds(40))
    splices += expectEachToSave(anyDesign(seed, 8), [0, 0.03, 0.1, 0.5][seed % 4], `seed ${seed}`)
  expect(splices).toBeGreaterThan(10)
})

test('a splice goes if the pins can be joined in quite another way', () => {
  expect(expectEachToSave(anyDesign(147, 10), 0.058)).toBe(2)
})

test.each([
  ['straight', 0.5],
  ['rightAngle', 2],
])('with %s wires and no constraints, each saves %f', (routing, minSaving) => {
  const design = { ...scatteredDesign(60, 1, []), routing }
  expect(expectEachToSave(design, minSaving)).toBeGreaterThan(5)
})

test('the summary says for how many the least saving is proven', () => {
  expect(summaryOf(proposeSplices(square(), { minSaving: 0.1 }))[3]).toBe(
    'Each is proven to save at least 0.1 mm.',
  )
  // The required wire to E is longer than it might be, so only a search can prove anything.
  const design = square({ kind: 'required', wires: [['A', 'E']] })
  design.pins.push({ id: 'E', x: -10, y: 40 })
  const options = { minSaving: 0.01, known: solve(design).layouts[0], proven: true }
  expect(proposeSplices(design, options).each).toEqual({ minSaving: 0.01, unproven: [] })
  const hurried = proposeSplices(design, { ...options, seconds: 0 })
  expect(hurried.each.unproven.toSorted()).toEqual(['SP1', 'SP2'])
  expect(summaryOf(hurried)[3]).toMatch(/at least 0.01 mm is proven for 0 of 2; a longer search/)
})
