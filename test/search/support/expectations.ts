import { expect } from 'vitest'
import { Search } from '../../../src/search/search.ts'
import { faultOf, shortestLengths } from './bruteForce.ts'

export const SLACK = 1e-7

export const near = (lengths, digits = 6) => lengths.map((length) => expect.closeTo(length, digits))
/** What the layouts are ranked by: their costs, which are mostly their lengths. */
export const lengthsOf = (report) => report.layouts.map(({ cost, length }) => cost ?? length)
export const layoutKey = ({ wires }) => String(wires.map((wire) => [...wire].sort()).sort())

/** Everything that a report claims is true, given the true lengths of the shortest layouts. */
export function expectHonest(design, report, truth) {
  const { name } = design
  const lengths = lengthsOf(report)
  for (const layout of report.layouts) expect(faultOf(design, layout), name).toBeUndefined()
  expect(new Set(report.layouts.map(layoutKey)).size, `${name}: a layout twice`).toBe(lengths.length)
  expect(lengths.length, name).toBeLessThanOrEqual(report.wanted)
  expect(lengths, `${name}: order`).toEqual(near([...lengths].sort((s, t) => s - t)))
  expect(lengths.slice(0, report.proven), `${name}: proven`).toEqual(near(truth.slice(0, report.proven)))
  expect(report.lowerBound, `${name}: bound`).toBeLessThanOrEqual((truth[0] ?? Infinity) + SLACK)
  expect(report.status, name).toBeOneOf(lengths.length ? ['optimal', 'feasible'] : ['infeasible', 'unknown'])
  if (report.status === 'infeasible') expect(report.reason, name).toBeTruthy()
  if (report.exhausted && lengths.length < report.wanted) expect(lengths, name).toEqual(near(truth))
  if (report.status === 'optimal' || report.status === 'infeasible') {
    expect(lengths, name).toEqual(near(truth.slice(0, report.wanted)))
  }
  if (report.closest) expect(faultOf(design, report.closest), `${name}: closest`).toBeDefined()
}

/** The report is honest, and its search ended in a proof. */
export function expectSolved(design, report, truth) {
  expectHonest(design, report, truth)
  expect(report.status, design.name).toBe(truth.length ? 'optimal' : 'infeasible')
}

/** Checks the bound after every step. It stops before an infeasible design's closest tree, which is local search's. */
export function expectProven(design, layouts, truth = shortestLengths(design, layouts)) {
  const search = new Search(design, { layouts })
  let highestBound = 0
  while (!search.finished && search.progress().status !== 'infeasible') {
    search.run({ milliseconds: 0 })
    highestBound = Math.max(highestBound, search.progress().lowerBound)
  }
  expect(highestBound, design.name).toBeLessThanOrEqual((truth[0] ?? Infinity) + SLACK)
  expectSolved(design, search.report(), truth)
}
