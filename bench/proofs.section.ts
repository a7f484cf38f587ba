import { duration, figure, geometricMean, paragraph, type Section, table, verdict } from './harness.ts'
import { type Case, COMPARED_PINS, readCases } from './search/cases.ts'
import { freshDesigns, hardDesigns } from './search/designs.ts'
import { drive } from './search/drive.ts'
import {
  attempt,
  bestCostOf,
  costText,
  isProven,
  outcome,
  peerAttempt,
  targetText,
} from './search/outcomes.ts'

async function compare(entries: Case[], peerSeconds: number): Promise<void> {
  const row = table('Design', 'Pins', 'Cost', 'Spanwire', 'HiGHS', 'Times faster', 'Proof in time')
  const ratios: number[] = []
  let lost = 0
  for (const entry of entries) {
    const { design } = entry
    const run = await attempt(entry)
    const peer = await peerAttempt(entry, run, peerSeconds)
    const ratio = Math.min(peer.milliseconds, peerSeconds * 1000) / run.milliseconds
    if (isProven(peer)) {
      ratios.push(ratio)
      if (!isProven(run)) lost++
    }
    const qualifier = isProven(run) ? (isProven(peer) ? '' : 'over ') : 'under '
    row(
      design.name,
      design.pins.length,
      costText(bestCostOf(run)),
      outcome(run),
      outcome(peer),
      isProven(run) || isProven(peer) ? qualifier + figure(ratio) : '',
      verdict(isProven(run)),
    )
  }
  if (ratios.length === 0) return
  const [mean, least] = [geometricMean(ratios), Math.min(...ratios)]
  paragraph(
    `On the ${ratios.length} that HiGHS solved, the geometric mean is ${lost ? 'under ' : ''}${figure(mean)} times ` +
      `faster (target 10: ${verdict(mean >= 10 && !lost)}) and the least ${figure(least)} ` +
      `(target 0.5: ${verdict(least >= 0.5 && !lost)}).`,
  )
}

async function strain(entries: Case[]): Promise<void> {
  const row = table('Design', 'Pins', 'Spanwire', 'HiGHS')
  for (const entry of entries) {
    const run = await attempt(entry)
    const peer = await peerAttempt(entry, run, entry.seconds)
    row(entry.design.name, entry.design.pins.length, outcome(run), outcome(peer))
  }
}

async function proveAlone(cases: Case[]): Promise<void> {
  const row = table('Design', 'Pins', 'Spanwire', 'Proof in time')
  for (const entry of cases) {
    const run = await attempt(entry)
    row(entry.design.name, entry.design.pins.length, outcome(run), verdict(isProven(run)))
  }
}

async function approach(cases: Case[], toTheLimit: boolean): Promise<void> {
  const row = table('Design', 'Pins', 'Target', 'Reached after', 'Cost', 'Spanwire', '')
  for (const entry of cases) {
    const { name, pins } = entry.design
    const run = await attempt(entry, toTheLimit)
    row(
      name,
      pins.length,
      targetText(entry),
      duration(run.reached),
      costText(bestCostOf(run)),
      outcome(run),
      verdict(run.reached < Infinity),
    )
  }
}

export default {
  title: 'Time to a proof, against HiGHS',
  async run({ quick, long, peer, cases: folder, seed }) {
    const peerSeconds = quick ? 1 : long ? 120 : 10
    const trimmed = (entries: Case[]): Case[] =>
      quick ? entries.slice(0, 2).map((entry) => ({ ...entry, seconds: 1 })) : entries
    const race = (entries: Case[]): Promise<void> =>
      peer ? compare(entries, peerSeconds) : proveAlone(entries)
    const fresh = (from: number): Case[] => freshDesigns(from).map((design) => ({ design, seconds: 10 }))
    for (const { design } of fresh(seed + 1)) await drive(design, { seconds: 0.1 })
    paragraph(
      'Both solvers are warmed up on other designs first. HiGHS runs as WebAssembly on one thread, and only ' +
        'the time inside it counts. Spanwire counts all of its time, and starts a second thread after 0.3 s.',
    )

    paragraph('### Generated designs')
    await race(trimmed(fresh(seed)))
    paragraph('### Hard designs')
    await (peer ? strain : proveAlone)(trimmed(hardDesigns(seed).map((design) => ({ design, seconds: 10 }))))
    if (!folder) return paragraph('There is no folder of cases to run.')
    const cases = readCases(folder)
    const solved = cases.filter(isProven)
    const isCompared = ({ design }: Case): boolean => design.pins.length >= COMPARED_PINS
    paragraph(`### Cases of ${COMPARED_PINS} pins or more`)
    await race(trimmed(solved.filter(isCompared)))
    paragraph('### Smaller cases')
    await proveAlone(trimmed(solved.filter((entry) => !isCompared(entry))))
    paragraph('### Cases with no known proof')
    await approach(trimmed(cases.filter((entry) => !isProven(entry))), long)
  },
} satisfies Section
