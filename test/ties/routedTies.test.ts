import { expect, test } from 'vitest'
import { solve } from '../../src/search/search.ts'
import { netTies } from '../../src/ties/netTies.ts'
import { tiedLayouts } from '../../src/ties/tiedLayouts.ts'
import { faultOf, referee } from '../search/support/bruteForce.ts'
import { layoutKey } from '../search/support/expectations.ts'
import { mixedDesign } from '../search/support/mixedDesigns.ts'
import { designOf, seeds } from '../search/support/randomDesigns.ts'
import { wireAlong } from '../search/support/referee.ts'

const keyOf = (pairs) => layoutKey({ wires: pairs.map((pair) => pair.map(({ id }) => id)) })
const isLeast = (cost, least) => cost < least + 1e-8

/** Every wiring of a net's allowed wires that holds the required ones, each wire with its cheapest forms. */
function wiringsOf(design, judge, net) {
  const roots = net.some(({ source }) => source) ? net.filter(({ source }) => source) : [net[0]]
  const rest = net.filter((pin) => !roots.includes(pin))
  const parents = rest.reduce((lists) => lists.flatMap((list) => net.map((pin) => [...list, pin])), [[]])
  const isFed = (list, pin, steps = net.length) =>
    roots.includes(pin) || (steps > 0 && isFed(list, list[rest.indexOf(pin)], steps - 1))
  const required = design.constraints
    .flatMap(({ kind, enabled, wires }) => (kind === 'required' && enabled !== false ? wires : []))
    .filter(([id]) => net.some((pin) => pin.id === id))
  const cheapest = (pair) => {
    const cost = Math.min(...judge.formsOf(pair).map((form) => judge.costAt(form, 0)))
    return { pair, cost, forms: judge.formsOf(pair).filter((form) => isLeast(judge.costAt(form, 0), cost)) }
  }
  return parents
    .filter((list) => rest.every((pin) => isFed(list, pin)))
    .map((list) => rest.map((pin, i) => [pin, list[i]]))
    .filter((pairs) =>
      required.every((ids) => pairs.some((pair) => pair.every(({ id }) => ids.includes(id)))),
    )
    .filter((pairs) => pairs.every(judge.allowsWire))
    .map((pairs) => pairs.map(cheapest))
    .map((wires) => ({ wires, cost: wires.reduce((sum, { cost }) => sum + cost, 0) }))
}

function canBeLaid(design, judge, [next, ...rest], laid) {
  if (next)
    return next.forms.some(
      (form) =>
        laid.every((other) => judge.allowsPair(form, other)) &&
        canBeLaid(design, judge, rest, [...laid, form]),
    )
  const fits = (pin) => laid.filter(({ ends }) => ends.includes(pin)).length <= judge.cap(pin)
  return design.pins.every(fits) && judge.allowsTrees(laid) && judge.costOf(laid) < Infinity
}

function allTies(design, net, base) {
  const layouts = []
  for (let page = {}; layouts.length === 0 || page.cursor !== undefined;) {
    page = tiedLayouts(design, net, { cursor: page.cursor, base })
    layouts.push(page.layouts)
  }
  return layouts.flat()
}

test('counts and lists the ties that brute force finds, with routes, jumpers and sources', () => {
  let several = 0
  const designs = seeds(250).map((seed) =>
    mixedDesign(seed, { pinCount: 5 + (seed % 2), mostConstraints: 2 }),
  )
  // Scattered pins seldom tie.
  const isOnGrid = ({ pins }) => new Set(pins.map(({ x }) => x)).size <= 3
  for (const design of designs.filter((design, i) => i % 10 === 0 || isOnGrid(design))) {
    design.cables = design.cables?.slice(0, 1)
    const judge = referee(design)
    const [net] = judge.nets
    const name = net[0].net ?? ''
    const wirings = wiringsOf(design, judge, net)
    const least = Math.min(...wirings.map(({ cost }) => cost))
    const tied = wirings.filter(({ cost }) => isLeast(cost, least))
    const ties = netTies(design, name)
    expect([ties.wirings.exact, ties.shortest.exact], design.name).toEqual([
      `${wirings.length}`,
      `${tied.length}`,
    ])
    expect(ties.leastCost ?? ties.shortestLength ?? Infinity, design.name).toBeCloseTo(least, 7)

    const [base] = solve(design).layouts
    if (!base) continue
    const others = base.wires.flatMap((ids, i) => {
      const [a, b] = ids.map((id) => design.pins.find((pin) => pin.id === id))
      const { bends = [], jumper } = base.details?.[i] ?? {}
      return net.includes(a) ? [] : wireAlong([a, ...bends.map(([x, y]) => ({ x, y })), b], jumper)
    })
    const valid = tied
      .filter(({ wires }) => canBeLaid(design, judge, wires, others))
      .map(({ wires }) => keyOf([...wires.map(({ pair }) => pair), ...others.map(({ ends }) => ends)]))
    const listed = allTies(design, name, base)
    expect(listed.map(layoutKey).sort(), design.name).toEqual(valid.sort())
    for (const layout of listed) expect(faultOf(design, layout), design.name).toBeUndefined()
    if (listed.length > 1) several++
  }
  expect(several).toBeGreaterThan(8)
})

test('says why ties cannot be counted where price depends on load', () => {
  const design = designOf({ S: [0, 0], A: [1, 0], B: [2, 0], C: [0, 5, 'unfed'], D: [3, 9, 'unfed'] })
  design.pins[0].source = true
  design.cables = [1, 2].map((size) => ({ name: `${size}`, capacity: size, price: 2 * size }))
  expect(() => netTies(design, '')).toThrow(/price depends on the load/)
  expect(netTies(design, 'unfed').leastCost).toBe(10)
})
