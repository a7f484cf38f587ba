// Real farms, boards and long chains, beside the published figures and beside HiGHS.
import { join } from 'node:path'
import { duration, paragraph, type Section, seededRandom, table, verdict } from './harness.ts'
import { type Case, COMPARED_PINS, readCases } from './search/cases.ts'
import { drive } from './search/drive.ts'
import {
  type Attempt,
  attempt,
  bestCostOf,
  costText,
  isProven,
  outcome,
  peerAttempt,
  targetText,
} from './search/outcomes.ts'
import { freshCases, withOtherCapacities } from './search/specialistDesigns.ts'

const FAMILIES = [
  {
    folder: 'feeds',
    title: 'Sources and cables',
    published:
      'OptiWindNet reaches gaps of 0.5% on real farms in 11 s to 2.5 hours, mostly on commercial solvers, and ' +
      'over a shortlist of wires. The gaps here are over all wires.',
  },
  { folder: 'routes', title: 'Routes and jumpers' },
  {
    folder: 'chains',
    title: 'Long chains',
    published: 'Concorde proves chains of 280 to 783 pins in 0.8 to 11 s.',
  },
]
const FIRST_LAYOUT_TARGET = 1000
/** How many of the farms are tried with another capacity, unless the run is long. */
const VARIED_FARMS = 4

interface Plan {
  /** 0 leaves HiGHS out. */
  peerSeconds: number
  toTheLimit: boolean
}

/** The figure to compare with: a proven cost, the cost of a valid layout, or else the target's. */
function knownCells({ costs, upperBound, atMost, by = '' }: Case, cost: number): string[] {
  const known = costs?.at(0) ?? upperBound ?? atMost
  if (known === undefined) return ['', by]
  const share = (cost / known - 1).toLocaleString('en', {
    style: 'percent',
    minimumFractionDigits: 2,
    signDisplay: 'exceptZero',
  })
  const kind = costs?.length ? 'optimum' : upperBound === undefined ? 'target' : 'layout'
  return [cost < Infinity ? share : '', `${kind} ${costText(known)} (${by})`]
}

async function measure(cases: Case[], { peerSeconds, toTheLimit }: Plan): Promise<void> {
  const hasKnown = cases.some(({ by }) => by)
  const row = table(
    ...['Design', 'Pins', 'Target', 'Reached after', '', 'First layout', 'Cost', 'Spanwire'],
    ...(peerSeconds ? ['HiGHS', 'Its cost'] : []),
    ...(hasKnown ? ['Spanwire over known', 'Known'] : []),
  )
  const runs: Attempt[] = []
  let peerProofs = 0
  for (const entry of cases) {
    const run = await attempt(entry, toTheLimit)
    const peer = peerSeconds ? await peerAttempt(entry, run, peerSeconds) : undefined
    if (peer && isProven(peer)) peerProofs++
    runs.push(run)
    row(
      entry.design.name,
      entry.design.pins.length,
      targetText(entry),
      duration(run.reached),
      verdict(run.reached < Infinity),
      duration(run.firstLayout),
      costText(bestCostOf(run)),
      outcome(run),
      ...(peer ? [outcome(peer), costText(bestCostOf(peer))] : []),
      ...(hasKnown ? knownCells(entry, bestCostOf(run)) : []),
    )
  }
  const met = runs.filter(({ reached }) => reached < Infinity).length
  paragraph(
    `Spanwire reached ${met} of ${cases.length} targets, and proved ${runs.filter(isProven).length}.` +
      (peerSeconds ? ` HiGHS proved ${peerProofs}, with ${peerSeconds} s for each.` : ''),
  )
  const fed = runs.filter((_, i) => cases[i].design.pins.some(({ source }) => source))
  if (fed.length === 0) return
  const slowest = Math.max(...fed.map(({ firstLayout }) => firstLayout))
  paragraph(
    `The slowest first layout of a design with sources: ${duration(slowest)} ` +
      `(target ${duration(FIRST_LAYOUT_TARGET)}: ${verdict(slowest <= FIRST_LAYOUT_TARGET)}).`,
  )
}

function some<Item>(items: Item[], count: number, seed: number): Item[] {
  const random = seededRandom(seed)
  const kept = [...items]
  while (kept.length > count) kept.splice(Math.floor(random() * kept.length), 1)
  return kept
}

export default {
  title: 'Farms, boards and long chains, against the specialists',
  async run({ quick, long, peer, cases: root, seed }) {
    const plan = { peerSeconds: !peer ? 0 : quick ? 0.5 : long ? 60 : 2, toTheLimit: long }
    const trimmed = (cases: Case[]): Case[] =>
      quick ? cases.slice(0, 1).map((entry) => ({ ...entry, seconds: 1 })) : cases
    const casesIn = (folder: string): Case[] =>
      root ? readCases(join(root, folder)).filter(({ design }) => design.pins.length >= COMPARED_PINS) : []
    for (const { design } of trimmed(freshCases(seed + 1, 1))) await drive(design, { seconds: 0.25 })
    paragraph(
      `Each search ${long ? 'runs to its proof or its time limit' : 'stops at its target'}. HiGHS runs after it, ` +
        'as WebAssembly on one thread, and only the time inside it counts. Published times are from other machines.',
    )

    for (const { folder, title, published } of FAMILIES) {
      const cases = trimmed(casesIn(folder))
      paragraph(`### ${title}`)
      if (published) paragraph(published)
      if (cases.length > 0) await measure(cases, plan)
      else paragraph(`There is no folder of cases named ${folder}.`)
    }

    paragraph('### Other capacities and fresh seeds')
    paragraph('Tuning for the files above would show here. `--seed` gives other designs.')
    const seconds = long ? 30 : 10
    const varied = some(
      withOtherCapacities(casesIn('feeds'), seed, seconds),
      long ? Infinity : VARIED_FARMS,
      seed,
    )
    await measure([...trimmed(varied), ...trimmed(freshCases(seed, seconds))], plan)
  },
} satisfies Section
