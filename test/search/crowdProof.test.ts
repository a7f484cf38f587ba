import { expect, test } from 'vitest'
import { Inspector } from '../../src/constraints/inspector.ts'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { CrowdProof } from '../../src/search/guided/crowdProof.ts'
import { foundFromWiring } from '../../src/search/core/bestLayouts.ts'
import { NetGroup } from '../../src/search/core/netGroup.ts'
import { shortestLengths } from './support/bruteForce.ts'
import { mixedDesign } from './support/mixedDesigns.ts'
import { randomDesign, seeds } from './support/randomDesigns.ts'

/** A search seldom gets to try this proof on a small design that has a layout, so it is called directly. */
function isRefuted(design) {
  const rules = new Rulebook(design)
  const { board } = rules
  const nets = [...board.netPins.keys()].filter((net) => board.wireCount(net) > 0)
  const chains = board.netPins.map((pins, net) => [
    ...board.netSources[net].slice(0, 1),
    ...pins.filter((pin) => !board.isSource[pin]),
  ])
  const inFileOrder = {
    from: chains.flatMap((pins) => pins.slice(0, -1)),
    to: chains.flatMap((pins) => pins.slice(1)),
  }
  const proof = new CrowdProof(new NetGroup(rules, new Inspector(rules), nets))
  const steps = proof.search(() => foundFromWiring(rules.routes, inFileOrder))
  while (proof.work < 2e6) if (steps.next().done) return true
  return false
}

test('a crowded spot is blamed only in a design that has no layout', () => {
  const kinds = [
    'maxDegree',
    'minSpacing',
    'noCrossings',
    'minAngle',
    'pinClearance',
    'wireLength',
    'required',
  ]
  const refuted = seeds(200)
    .map((seed) => randomDesign(seed, { kinds }))
    .filter(isRefuted)
  for (const design of refuted) expect(shortestLengths(design, 1), design.name).toEqual([])
  expect(refuted.length).toBeGreaterThan(30)
})

test('and so it is with routes, jumpers and several sources', () => {
  const refuted = seeds(200)
    .map((seed) => mixedDesign(seed, { pinCount: 6 }))
    .filter(isRefuted)
  for (const design of refuted) expect(shortestLengths(design, 1), design.name).toEqual([])
  expect(refuted.length).toBeGreaterThan(20)
})
