import { describe, expect, test } from 'vitest'
import { plotOf, timeTicks } from '../../renderer/panels/search/plot.ts'
import { gapText, storedStatusWords, verdictOf } from '../../renderer/panels/search/verdict.ts'
import { netCost } from '../../renderer/panels/ties/netCost.ts'
import { solve } from '../../src/search/search.ts'

const design = { units: 'mm', pins: [] }
const report = { status: 'feasible', layouts: [{ length: 100 }], lowerBound: 100, proven: 0 }

describe('the verdict', () => {
  test('never understates the gap', () => {
    const gaps = [100.4, 100.401, 100, 112.01, 350].map((length) => gapText(length, 100))
    expect(gaps).toEqual(['0.4%', '0.41%', '0.01%', '13%', '250%'])
  })

  test('says "shortest" only with a proof', () => {
    expect(verdictOf(report, true, design).title).toBe('Within 0.01% of the shortest')
    expect(verdictOf({ ...report, lowerBound: 0 }, true, design).title).toBe('Valid, not proven shortest')
    expect(verdictOf({ ...report, proven: 1 }, true, design)).toMatchObject({
      title: 'Shortest possible',
      detail: 'Proven: no valid wiring is shorter.',
    })
  })

  test('speaks of cost where that is not length, and says what a proof is over', () => {
    const priced = { units: 'mm', routing: 'bent', jumperCost: 5, pins: [{ splice: true }] }
    const dearer = { ...report, layouts: [{ length: 100, cost: 105 }] }
    expect(verdictOf(dearer, true, priced).title).toBe('Within 5% of the cheapest')
    const vague = { ...dearer, lowerBound: dearer.lowerBound / 5 }
    expect(verdictOf(vague, true, priced).title).toBe('Valid, not proven cheapest')
    expect(verdictOf({ ...dearer, proven: 1 }, false, priced)).toMatchObject({
      title: 'Cheapest possible',
      detail: 'Proven: no valid wiring is cheaper over these routes, with the splices where they stand.',
    })
    expect(storedStatusWords({ status: 'optimal', bestCost: 0 })).toBe('Cheapest possible')
    expect(storedStatusWords({ status: 'optimal' })).toBe('Shortest possible')
  })
})

describe('the plot', () => {
  const closing = [
    { seconds: 0, lowerBound: 0 },
    { seconds: 0.5, lowerBound: 20, bestLength: 400 },
    { seconds: 1, lowerBound: 90, bestLength: 110 },
    { seconds: 2, lowerBound: 100, bestLength: 100 },
  ]

  test('starts where the bound means something, and closes from both sides', () => {
    expect(plotOf(closing)).toMatchObject({
      start: 1,
      best: 'M0.0 0.0L96.2 0.0L96.2 50.0L100.0 50.0',
      bound: 'M0.0 100.0L96.2 100.0L96.2 50.0L100.0 50.0',
    })
  })

  test('shows cost, as the bound is in cost', () => {
    const priced = closing.map((sample) => ({ ...sample, bestLength: 7, bestCost: sample.bestLength }))
    expect(plotOf(priced)).toEqual(plotOf(closing))
  })

  test('gives way when the proof is instant', () => {
    expect(plotOf(closing.map((sample) => ({ ...sample, seconds: sample.seconds / 10 })))).toBeUndefined()
  })

  test.each([
    [0.2, 1.3, ['0.5 s', '1 s']],
    [1, 64, ['20 s', '40 s', '60 s']],
    [3, 700, ['5 min', '10 min']],
  ])('from %d s to %d s is marked %j', (start, end, labels) => {
    expect(timeTicks({ start, end }).map(({ label }) => label)).toEqual(labels)
  })
})

test("the nets' costs add up to the layout's", () => {
  const pins = [
    { id: 'A', x: 0, y: 0, net: 'a', source: true },
    { id: 'B', x: 6, y: 8, net: 'a', load: 3 },
    { id: 'C', x: 6, y: 0, net: 'b' },
    { id: 'D', x: 0, y: 8, net: 'b' },
  ]
  const cables = [
    { name: 'thin', capacity: 1, price: 1 },
    { name: 'thick', capacity: 5, price: 2 },
  ]
  const crossed = { ...design, pins, cables, jumperCost: 7, constraints: [{ kind: 'noCrossings' }] }
  const [layout] = solve(crossed).layouts
  expect(netCost(crossed, layout, 'a') + netCost(crossed, layout, 'b')).toBe(20 + 10 + 7)
})
