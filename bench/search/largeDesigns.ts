// Seeded designs at the sizes for which a first layout has a target.
import type { Constraint, Design } from '../../src/design/types.ts'
import { seededRandom } from '../harness.ts'
import { CHAIN, designOf, scatteredDesign, scatteredPins } from './designs.ts'
import { board, keepOuts, spacedChain } from './planted.ts'

const UNCROSSED: Constraint[] = [{ kind: 'maxDegree', max: 3 }, { kind: 'noCrossings' }]

/** One keep-out for every ten pins. */
export function amongKeepOuts(
  count: number,
  seed: number,
  routing: Design['routing'],
  constraints = UNCROSSED,
): Design {
  const pins = scatteredPins(count, seed)
  const obstacles = keepOuts(pins, [], count / 10, 12, seededRandom(seed))
  return {
    ...designOf(`${obstacles.length} keep-outs, ${routing}`, pins, [...constraints, ...obstacles]),
    routing,
  }
}

/** A wind farm with a substation for every 200 turbines, and three cables. */
export function farm(count: number, seed: number): Design {
  const pins = scatteredPins(count, seed).map((pin, i) => (i % 200 === 0 ? { ...pin, source: true } : pin))
  const cables = [4, 7, 10].map((capacity) => ({
    name: `${capacity} turbines`,
    capacity,
    price: 1 + capacity / 8,
  }))
  return { ...designOf(`${Math.ceil(count / 200)} sources, cables`, pins, [{ kind: 'noCrossings' }]), cables }
}

/** Each with the seconds that its first layout may take. `scale` shrinks the designs. */
export function largeDesigns(seed: number, scale: number): [design: () => Design, seconds: number][] {
  const named = (name: string, design: Design): Design => ({ ...design, name })
  const spaced: Constraint[] = [...CHAIN, { kind: 'minSpacing', distance: 2 }]
  return [
    [() => named('chain with spacing, scattered', scatteredDesign(20_000 * scale, seed, spaced)), 30],
    [() => named('chain with spacing, tight', spacedChain(20_000 * scale, seed).design), 30],
    [() => farm(2000 * scale, seed), 5],
    ...(['bent', 'rightAngle'] as const).flatMap((routing): [() => Design, number][] => [
      [() => amongKeepOuts(1000 * scale, seed, routing), 1],
      [
        () => named(`chain among keep-outs, ${routing}`, amongKeepOuts(1000 * scale, seed, routing, CHAIN)),
        1,
      ],
    ]),
    ...[0, 1, 2].map((kind): [() => Design, number] => {
      const { design } = board(400 * scale, 3 * seed + kind)
      return [() => named(`board with jumpers, ${design.routing}`, design), 1]
    }),
  ]
}
