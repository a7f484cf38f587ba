// An exhaustive search, and a judge of layouts. They import nothing from src.
import { netOf } from './bruteRoutes.ts'
import { apart } from './plane.ts'
import { referee, wireAlong } from './referee.ts'

export { referee }

/** The straight length of these pairs of pins. */
export const lengthOf = (pairs) => pairs.reduce((sum, pair) => sum + apart(...pair), 0)

const wiresAt = (pairs, pin) => pairs.filter((pair) => pair.includes(pin)).length
const differs = (given, truth) => !(Math.abs(given - truth) <= 1e-9 * (1 + truth))
const rootsOf = (net) => (net.some(({ source }) => source) ? net.filter(({ source }) => source) : [net[0]])

function spanningFault(pins, nets, pairs) {
  const part = new Map(pins.map((pin) => [pin, pin.source ? netOf(pin) : pin]))
  for (const [a, b] of pairs) {
    const [kept, merged] = [part.get(a), part.get(b)]
    if (netOf(a) !== netOf(b) || kept === merged) return 'a wire joins two nets or sources, or closes a loop'
    for (const [pin, owner] of part) if (owner === merged) part.set(pin, kept)
  }
  return pairs.length === pins.length - nets.flatMap(rootsOf).length ? undefined : 'a net is not joined up'
}

function figureFault(design, layout, wires, { loadsOf, costOf, costAt }) {
  if (
    differs(
      layout.length,
      wires.reduce((sum, { length }) => sum + length, 0),
    )
  )
    return 'the length is wrong'
  if (costOf(wires) === Infinity) return 'no cable carries a load'
  if (differs(layout.cost ?? layout.length, costOf(wires))) return 'the cost is wrong'
  const loads = loadsOf(wires)
  const isWrong = ({ length, load = 0, cable }, i) => {
    const { price = 1, capacity = Infinity } = design.cables?.find(({ name }) => name === cable) ?? {}
    const priced = !differs(price, costAt({ length: 1 }, loads[i])) && loads[i] <= capacity + 1e-9
    return differs(length, wires[i].length) || differs(load, loads[i]) || !priced
  }
  return layout.details?.some(isWrong) ? "a wire's details are wrong" : undefined
}

/** What is wrong with a layout, as a report gives it; nothing if it is valid. */
export function faultOf(design, layout) {
  const judge = referee(design)
  const pairs = layout.wires.map((ids) => ids.map((id) => design.pins.find((pin) => pin.id === id)))
  const wires = pairs.map(([a, b], i) => {
    const { bends = [], jumper } = layout.details?.[i] ?? {}
    return wireAlong([a, ...bends.map(([x, y]) => ({ x, y })), b], jumper)
  })
  const fault = spanningFault(design.pins, judge.nets, pairs) ?? figureFault(design, layout, wires, judge)
  if (fault) return fault
  if (design.pins.some((pin) => wiresAt(pairs, pin) > judge.cap(pin))) return 'a pin has too many wires'
  if (!wires.every(judge.allowsPath)) return 'a wire is not allowed'
  const isCandidate = ({ ends, path, jumper }) =>
    judge.formsOf(ends).some((form) => {
      const points = form.ends[0] === ends[0] ? form.path : [...form.path].reverse()
      return (
        form.jumper === jumper &&
        points.length === path.length &&
        points.every((p, i) => apart(p, path[i]) < 1e-7)
      )
    })
  if (!wires.every(isCandidate)) return 'a wire takes no candidate route'
  if (!wires.every((v, i) => wires.slice(0, i).every((w) => judge.allowsPair(v, w)))) return 'two wires clash'
  return judge.allowsTrees(wires) ? undefined : 'a wire is missing, or a source rule is broken'
}

/**
 * The `count` cheapest valid layouts, as { cost, wires }, each in its cheapest form. Every pin but the roots picks
 * its parent in turn: so each layout is met once. A choice is dropped only if it is already invalid, or already
 * dearer than `count` valid layouts.
 */
export function cheapestLayouts(design, count) {
  const { nets, cap, formsOf, costAt, costOf, allowsPair, allowsTrees } = referee(design)
  const caps = new Map(design.pins.map((pin) => [pin, cap(pin)]))
  const choices = nets.flatMap((net) =>
    net
      .filter((pin) => !rootsOf(net).includes(pin))
      .map((pin) =>
        net
          .filter((other) => other !== pin)
          .map((other) => ({ pair: [pin, other], forms: formsOf([pin, other]) }))
          .filter(({ forms }) => forms.length > 0)
          .map((choice) => ({ ...choice, least: Math.min(...choice.forms.map((wire) => costAt(wire, 0))) }))
          .sort((v, w) => v.least - w.least),
      ),
  )
  const verdicts = new Map(choices.flat().flatMap(({ forms }) => forms.map((wire) => [wire, new Map()])))
  const fit = (v, w) => verdicts.get(v).get(w) ?? verdicts.get(v).set(w, allowsPair(v, w)).get(w)
  const best = []
  const bar = () => best[count - 1]?.cost ?? Infinity

  const cheapestForm = (chosen, least, wires = [], below = bar()) => {
    if (least >= below) return below
    if (wires.length === chosen.length) return allowsTrees(wires) ? Math.min(below, costOf(wires)) : below
    const next = chosen[wires.length]
    for (const wire of next.forms.filter((v) => wires.every((w) => fit(v, w))))
      below = cheapestForm(chosen, least - next.least + costAt(wire, 0), [...wires, wire], below)
    return below
  }
  const parent = new Map()
  const leadsTo = (pin, goal) => pin === goal || (parent.has(pin) && leadsTo(parent.get(pin), goal))
  const extend = (chosen, least) => {
    if (least > bar()) return
    const pairs = chosen.map(({ pair }) => pair)
    if (chosen.length === choices.length) {
      const shortest = chosen.map(({ forms }) => forms.reduce((v, w) => (w.length < v.length ? w : v)))
      if (!allowsTrees(shortest) || costOf(shortest) === Infinity) return
      const cost = cheapestForm(chosen, least)
      if (cost < bar()) best.push({ cost, wires: pairs.map((pair) => pair.map(({ id }) => id)) })
      best.sort((s, t) => s.cost - t.cost).splice(count)
      return
    }
    for (const choice of choices[chosen.length]) {
      const { pair, forms } = choice
      if (leadsTo(pair[1], pair[0]) || pair.some((pin) => wiresAt(pairs, pin) >= caps.get(pin))) continue
      if (!chosen.every((other) => forms.some((v) => other.forms.some((w) => fit(v, w))))) continue
      parent.set(...pair)
      extend([...chosen, choice], least + choice.least)
      parent.delete(pair[0])
    }
  }
  if (choices.every((options) => options.length > 0)) extend([], 0)
  return best
}

/** The costs of the `count` cheapest valid layouts. With no jumpers or cables, they are lengths. */
export const shortestLengths = (design, count) => cheapestLayouts(design, count).map(({ cost }) => cost)
