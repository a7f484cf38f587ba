import type { Design } from '../src/design/types.ts'
import { strictlyInside } from '../src/geometry/polygon.ts'
import { rewire } from '../src/search/local/improver.ts'
import { duration, median, paragraph, type Section, table, timed, verdict } from './harness.ts'
import { drive, hasLayout } from './search/drive.ts'
import { amongKeepOuts, largeDesigns } from './search/largeDesigns.ts'
import { plantedDesign } from './search/planted.ts'

const PLANTED_TARGET = { milliseconds: 2000, share: 0.99 }
const PREVIEW_TARGET = 50

async function timeToLayout(design: Design, seconds: number): Promise<number> {
  const run = await drive(design, { seconds, until: hasLayout })
  return hasLayout(run) ? run.milliseconds : Infinity
}

async function planted(seed: number, count: number, mostPins: number): Promise<void> {
  const { milliseconds, share } = PLANTED_TARGET
  paragraph(`### Designs built round a valid layout\n\n${count} designs of 30 to ${mostPins} pins.`)
  const times = new Map<string, number[]>()
  for (let i = 0; i < count; i++) {
    const { design } = plantedDesign((seed - 1) * count + i, mostPins)
    times.set(design.name, [...(times.get(design.name) ?? []), await timeToLayout(design, 5)])
  }
  const inTime = (list: number[]): number => list.filter((time) => time <= milliseconds).length
  const row = table('Kind', 'Designs', `Valid within ${duration(milliseconds)}`, 'Median', 'Worst')
  for (const [name, list] of times)
    row(name, list.length, inTime(list), duration(median(list)), duration(Math.max(...list)))
  const all = inTime([...times.values()].flat())
  paragraph(`${all} of ${count} in time. Target of ${100 * share}%: ${verdict(all >= share * count)}.`)
}

async function large(seed: number, quick: boolean): Promise<void> {
  paragraph('### Large designs')
  const row = table('Design', 'Pins', 'First layout', 'Target', '')
  for (const [make, seconds] of largeDesigns(seed, quick ? 0.05 : 1)) {
    const design = make()
    const time = await timeToLayout(design, 2 * seconds)
    row(
      design.name,
      design.pins.length,
      duration(time),
      duration(1000 * seconds),
      verdict(time <= 1000 * seconds),
    )
  }
}

function previews(seed: number, steps: number): void {
  paragraph('### A preview while one of 100 pins is dragged across 10 keep-outs')
  const row = table('Routing', 'Median', 'Worst', `Target: ${PREVIEW_TARGET} ms`)
  for (const routing of ['bent', 'rightAngle'] as const) {
    const design = amongKeepOuts(100, seed, routing)
    const polygons = design.constraints.flatMap((rule) => (rule.kind === 'keepOut' ? [rule.polygon] : []))
    let hint = rewire(design, undefined, 1000)?.hint
    const times: number[] = []
    for (let step = 0; step < steps; step++) {
      const [x, y] = [(100 * step) / steps, 10 + (80 * step) / steps]
      if (polygons.some((polygon) => strictlyInside([x, y], polygon, 0))) continue
      const pins = design.pins.map((pin, i) => (i === 0 ? { ...pin, x, y } : pin))
      const { result, milliseconds } = timed(() => rewire({ ...design, pins }, hint, 30))
      times.push(result?.tree.violations.length === 0 ? milliseconds : Infinity)
      hint = result?.hint
    }
    const worst = Math.max(...times)
    row(routing, duration(median(times)), duration(worst), verdict(worst <= PREVIEW_TARGET))
  }
}

export default {
  title: 'A valid layout first',
  async run({ quick, seed }) {
    await planted(seed, quick ? 10 : 200, quick ? 100 : 1000)
    await large(seed, quick)
    previews(seed, quick ? 4 : 40)
  },
} satisfies Section
