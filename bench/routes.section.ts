import { SLICE_MILLISECONDS } from '../main/service/searchLoop.ts'
import { Rulebook } from '../src/constraints/rulebook.ts'
import type { Design } from '../src/design/types.ts'
import { PointIndex } from '../src/geometry/pointIndex.ts'
import { rewire } from '../src/search/local/improver.ts'
import { Search } from '../src/search/search.ts'
import {
  duration,
  figure,
  median,
  megabytes,
  paragraph,
  type Section,
  table,
  timed,
  verdict,
} from './harness.ts'
import { CHAIN } from './search/designs.ts'
import { drive, hasLayout } from './search/drive.ts'
import { amongKeepOuts, chipBoard } from './search/obstacleDesigns.ts'

const ROUTINGS = ['bent', 'rightAngle'] as const
const TARGETS = { first: 1000, growth: 30, bytes: 1e9, preview: 50, pause: 100 }

async function firstLayout(design: Design): Promise<number> {
  const run = await drive(design, { seconds: 30, until: hasLayout })
  return hasLayout(run) ? run.milliseconds : Infinity
}

function routeNearPairs(design: Design): void {
  const { board, routes } = new Rulebook(design)
  const index = new PointIndex(board.x, board.y)
  for (let a = 0; a < board.pinCount; a++) for (const b of index.nearest(a, 16)) routes.length(a, b)
}

function jobs(pins: number, seed: number): [string, Design][] {
  return ROUTINGS.flatMap((routing): [string, Design][] => [
    ['', amongKeepOuts(pins, seed, routing)],
    [', daisy chain', amongKeepOuts(pins, seed, routing, CHAIN)],
    ['', chipBoard(seed, routing)],
  ])
}

async function firstLayouts(pins: number, seed: number): Promise<void> {
  paragraph('### First valid layout')
  const row = table('Design', 'Routing', 'Time', `Target: ${duration(TARGETS.first)}`)
  for (const [rules, design] of jobs(pins, seed)) {
    const time = await firstLayout(design)
    row(design.name + rules, design.routing!, duration(time), verdict(time <= TARGETS.first))
  }
}

async function scaling(pins: number, seed: number): Promise<void> {
  paragraph(
    `### Ten times the pins and keep-outs\n\nFrom ${figure(pins)} pins. Memory is the process's peak so far.`,
  )
  const row = table(
    'Task',
    'Routing',
    'Small',
    'Large',
    'Growth',
    'Memory',
    `Target: ${TARGETS.growth} times, 1 GB`,
  )
  const tasks = {
    'first valid layout': firstLayout,
    "routes to each pin's 16 nearest": (design: Design) => timed(() => routeNearPairs(design)).milliseconds,
  }
  for (const [task, time] of Object.entries(tasks)) {
    for (const routing of ROUTINGS) {
      const small = await time(amongKeepOuts(pins, seed, routing))
      const large = await time(amongKeepOuts(10 * pins, seed, routing))
      const bytes = 1024 * process.resourceUsage().maxRSS
      const met = large / small <= TARGETS.growth && bytes < TARGETS.bytes
      row(task, routing, duration(small), duration(large), large / small, megabytes(bytes), verdict(met))
    }
  }
}

/** One pin is dragged across the board, between two rows of keep-outs. */
async function previews(seed: number, moves: number): Promise<void> {
  paragraph(
    `### Dragging one of 100 pins among 10 keep-outs\n\nTime to a valid preview, over ${moves} moves.`,
  )
  const row = table('Constraints', 'Routing', 'Median', 'Worst', `Target: ${TARGETS.preview} ms`)
  for (const routing of ROUTINGS) {
    for (const rules of [[], CHAIN]) {
      const design = amongKeepOuts(100, seed, routing, rules)
      let hint = (await drive(design, { seconds: 0.5 })).search.hint()
      const times = Array.from({ length: moves }, (_, move) => {
        const [first, ...others] = design.pins
        const pins = [{ ...first, x: (160 * move) / moves, y: 40 }, ...others]
        const { result, milliseconds } = timed(() => rewire({ ...design, pins }, hint, 30))
        hint = result?.hint ?? hint
        return result?.tree.violations.length === 0 ? milliseconds : Infinity
      })
      const worst = Math.max(...times)
      const name = rules.length > 0 ? 'daisy chain' : 'none besides'
      row(name, routing, duration(median(times)), duration(worst), verdict(worst <= TARGETS.preview))
    }
  }
}

function pauses(pins: number, seed: number, seconds: number): void {
  paragraph(`### Pause\n\nThe longest that a pause can wait in a search's first ${seconds} s.`)
  const row = table('Design', 'Routing', 'Construction', 'Longest slice', `Target: ${TARGETS.pause} ms`)
  for (const [rules, design] of jobs(pins, seed)) {
    const { result: search, milliseconds: construction } = timed(() => new Search(design))
    let longest = 0
    for (const end = performance.now() + seconds * 1000; !search.finished && performance.now() < end;)
      longest = Math.max(longest, timed(() => search.run({ milliseconds: SLICE_MILLISECONDS })).milliseconds)
    const met = Math.max(construction, longest) <= TARGETS.pause
    row(design.name + rules, design.routing!, duration(construction), duration(longest), verdict(met))
  }
}

export default {
  title: 'Wires that go round things',
  async run({ quick, seed }) {
    const pins = quick ? 100 : 1000
    // The app's search thread is warm after its first edit.
    for (const routing of ROUTINGS)
      await drive(amongKeepOuts(100, seed + 1, routing, CHAIN), { seconds: 0.2 })
    await firstLayouts(pins, seed)
    await scaling(pins, seed)
    await previews(seed, quick ? 3 : 40)
    pauses(pins, seed, quick ? 0.1 : 3)
  },
} satisfies Section
