// On small designs local search nearly always finds the best layout, which would hide a prune that wrongly
// drops it. Here local search is silenced and the shortlist is useless, so the proof must find every layout.
import { test, vi } from 'vitest'
import { lengthOf, referee } from './support/bruteForce.ts'
import { expectProven } from './support/expectations.ts'
import { randomDesign, seeds } from './support/randomDesigns.ts'

vi.mock('../../src/search/local/localSearch.ts', async (original) => {
  const { LocalSearch } = await original()
  const silenced = (argument) => (typeof argument === 'function' ? () => {} : argument)
  return {
    LocalSearch: class extends LocalSearch {
      constructor(...args) {
        super(...args.map(silenced))
      }
    },
  }
})

vi.mock('../../src/search/core/shortlist.ts', async () => {
  const { WireList } = await import('../../src/search/core/wireSet.ts')
  return {
    *shortlist({ nets, required }) {
      const list = new WireList()
      for (const [a, b] of required) list.add(a, b)
      for (const { start, end } of nets) for (let pin = start + 1; pin < end; pin++) list.add(pin - 1, pin)
      yield
      return list
    },
  }
})

test.each([
  ['all kinds', {}],
  ['source rules', { kinds: ['maxHops', 'maxPathLength', 'maxBranchPins', 'maxDegree'], mostConstraints: 3 }],
  [
    'rules on pairs of wires',
    { kinds: ['minSpacing', 'noCrossings', 'minAngle', 'maxDegree'], mostConstraints: 2 },
  ],
])('the proof alone matches brute force: %s', (_, options) => {
  for (const seed of seeds(80)) {
    const design = randomDesign(seed + 6e6, options)
    const layouts = seed % 2 ? 1 : 4
    expectProven(design, layouts)
  }
})

test("on 150 pins with barred wires, it finds the tree that Prim's method finds among all pairs", () => {
  for (const seed of seeds(8)) {
    const design = randomDesign(seed, { pinCount: 150, kinds: ['wireLength', 'keepOut', 'forbidden'] })
    const { nets, allowsWire } = referee(design)
    let length = 0
    for (const [first, ...others] of nets) {
      const outside = new Map(others.map((pin) => [pin, Infinity]))
      for (let joined = first; outside.size > 0; outside.delete(joined)) {
        for (const [pin, gap] of outside) {
          if (lengthOf([[joined, pin]]) < gap && allowsWire([joined, pin]))
            outside.set(pin, lengthOf([[joined, pin]]))
        }
        joined = [...outside].reduce((nearest, next) => (next[1] < nearest[1] ? next : nearest))[0]
        length += outside.get(joined)
      }
    }
    expectProven(design, 1, length < Infinity ? [length] : [])
  }
})
