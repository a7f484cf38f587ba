import { SLICE_MILLISECONDS } from '../main/service/searchLoop.ts'
import type { Constraint, Design } from '../src/design/types.ts'
import { rewire } from '../src/search/local/improver.ts'
import { Search } from '../src/search/search.ts'
import type { Method } from '../src/search/types.ts'
import {
  duration,
  median,
  paragraph,
  quantile,
  type Section,
  seededRandom,
  table,
  timed,
  verdict,
} from './harness.ts'
import {
  CHAIN,
  designOf,
  MAIN_JOBS,
  perfboardPins,
  scatteredDesign,
  scatteredPins,
  SPACED,
} from './search/designs.ts'
import { drive, hasLayout } from './search/drive.ts'

const FIRST_LAYOUT_TARGETS = [
  { pins: 100, milliseconds: 100 },
  { pins: 1000, milliseconds: 1000 },
  { pins: 10_000, milliseconds: 5000 },
]
const MOVE_TARGET = 50
const PAUSE_TARGET = 100

async function firstLayouts(seed: number, quick: boolean): Promise<void> {
  paragraph('### First valid layout\n\nThe median and the worst of three designs.')
  const row = table('Constraints', 'Pins', 'Median', 'Worst', 'Target', '')
  for (const [name, constraints] of MAIN_JOBS) {
    for (const { pins, milliseconds } of FIRST_LAYOUT_TARGETS.slice(0, quick ? 2 : undefined)) {
      const times: number[] = []
      for (const offset of [0, 1, 2]) {
        const run = await drive(scatteredDesign(pins, seed + offset, constraints), {
          seconds: 20,
          until: hasLayout,
        })
        times.push(hasLayout(run) ? run.milliseconds : Infinity)
      }
      const worst = Math.max(...times)
      row(
        name,
        pins,
        duration(median(times)),
        duration(worst),
        duration(milliseconds),
        verdict(worst <= milliseconds),
      )
    }
  }
}

/** The design with one pin moved by up to 10 mm each way, to a place clear of the others. */
function withPinMoved(design: Design, random: () => number): Design {
  const pin = design.pins[Math.floor(random() * design.pins.length)]
  const moved = { ...pin, x: pin.x + 20 * random() - 10, y: pin.y + 20 * random() - 10 }
  const isCrowded = design.pins.some(({ x, y }) => Math.hypot(x - moved.x, y - moved.y) < 2.54)
  if (isCrowded) return withPinMoved(design, random)
  return { ...design, pins: design.pins.map((other) => (other === pin ? moved : other)) }
}

async function movedPins(seed: number, moves: number): Promise<void> {
  paragraph(`### After one of 100 pins moves\n\nTime to a valid layout, over ${moves} moves.`)
  const row = table('Constraints', 'By', 'Median', 'Worst', `Target: ${MOVE_TARGET} ms`)
  for (const [name, constraints] of MAIN_JOBS) {
    const design = scatteredDesign(100, seed, constraints)
    const hint = (await drive(design, { seconds: 2 })).search.hint()
    const random = seededRandom(seed)
    const times = { 'a new search': [] as number[], 'the preview while dragging': [] as number[] }
    for (let move = 0; move < moves; move++) {
      const edited = withPinMoved(design, random)
      const run = await drive(edited, { seconds: 2, hint, until: hasLayout })
      times['a new search'].push(hasLayout(run) ? run.milliseconds : Infinity)
      const { result, milliseconds } = timed(() => rewire(edited, hint, 30))
      times['the preview while dragging'].push(result?.tree.violations.length === 0 ? milliseconds : Infinity)
    }
    for (const [by, list] of Object.entries(times)) {
      const worst = Math.max(...list)
      row(name, by, duration(median(list)), duration(worst), verdict(worst <= MOVE_TARGET))
    }
  }
}

function pauses(seed: number, quick: boolean): void {
  const seconds = quick ? 0.2 : 3
  const large = quick ? 1000 : 20_000
  const scattered = (name: string, pins: number, constraints: Constraint[]): Design =>
    designOf(name, scatteredPins(pins, seed), constraints)
  const inNets = scatteredPins(large, seed).map((pin, i) => ({ ...pin, net: `N${Math.floor(i / 5)}` }))
  const work: [Design, Method?][] = [
    [scattered('degree 2', 200, CHAIN)],
    [scattered('degree 2', large / 10, CHAIN)],
    [scattered('degree 2', large, CHAIN)],
    [scattered('degree 3, spacing', large, SPACED)],
    [scattered('branches of 50 pins', large / 10, [{ kind: 'maxBranchPins', source: 'P1', max: 50 }])],
    [
      designOf('perfboard, clearance', perfboardPins(large, seed), [
        ...CHAIN,
        { kind: 'pinClearance', distance: 0.8 },
      ]),
    ],
    [designOf('nets of 5 pins, degree 2', inNets, CHAIN)],
    [scattered('degree 2, plain', 300, CHAIN), 'plain'],
  ]
  paragraph(
    `### Pause\n\nThe longest that a pause can wait in a search's first ${seconds} s: for its construction, ` +
      `or for the end of a ${SLICE_MILLISECONDS} ms slice.`,
  )
  const row = table(
    'Design',
    'Pins',
    'Construction',
    'Slice, 95%',
    'Longest slice',
    `Target: ${PAUSE_TARGET} ms`,
  )
  for (const [design, method] of work) {
    const { result: search, milliseconds: construction } = timed(() => new Search(design, { method }))
    const end = performance.now() + seconds * 1000
    const slices: number[] = []
    do slices.push(timed(() => search.run({ milliseconds: SLICE_MILLISECONDS })).milliseconds)
    while (!search.finished && performance.now() < end)
    const times = [construction, quantile(slices, 0.95), Math.max(...slices)]
    row(design.name, design.pins.length, ...times.map(duration), verdict(Math.max(...times) <= PAUSE_TARGET))
  }
}

export default {
  title: 'Response times of the search',
  async run({ quick, seed }) {
    // The app's search thread is warm after its first edit.
    for (const [, constraints] of MAIN_JOBS)
      await drive(scatteredDesign(80, seed, constraints), { seconds: 0.2 })
    await firstLayouts(seed, quick)
    await movedPins(seed, quick ? 3 : 40)
    pauses(seed, quick)
  },
} satisfies Section
