import type { SearchState } from '../../../src/api.ts'

export interface Plot {
  /** SVG paths in a box 100 by 100. */
  best: string
  bound: string
  gap: string
  /** The costs at its bottom and top. */
  least: number
  most: number
  /** The search times at its left and right. */
  start: number
  end: number
}

interface Sample {
  seconds: number
  bound: number
  best?: number
}

/** A search that is over sooner has no story to show. */
const LEAST_SECONDS = 1
/** A bound below this share of the latest is from the setting up, and would flatten all that follows. */
const TELLING_SHARE = 0.8
/** The last values run on for this share of the time, so that they can be seen. */
const RUN_ON = 0.04

/** The best cost and the lower bound over time, as steps: each holds until the next sample. */
export function plotOf(history: SearchState['history']): Plot | undefined {
  const all = history
    .map(({ seconds, lowerBound, bestLength, bestCost }): Sample => ({
      seconds,
      bound: lowerBound,
      best: bestCost ?? bestLength,
    }))
    .filter(({ bound }) => bound > 0 && Number.isFinite(bound))
  // A proof may lift the bound a long way at the very end.
  const latest = all.findLast(({ bound, best }) => bound !== best)
  if (!latest || all.at(-1)!.seconds < LEAST_SECONDS) return undefined
  const samples = all.slice(all.findIndex(({ bound }) => bound >= TELLING_SHARE * latest.bound))
  const [start, last] = [samples[0].seconds, samples.at(-1)!.seconds]
  if (last <= start) return undefined
  const end = last + RUN_ON * (last - start)
  const least = Math.min(...samples.map(({ bound }) => bound))
  const most = Math.max(...samples.map(({ bound, best }) => best ?? bound))

  const x = (seconds: number): string => ((100 * (seconds - start)) / (end - start)).toFixed(1)
  const y = (cost: number): string =>
    (most - least > 1e-9 * most ? (100 * (most - cost)) / (most - least) : 50).toFixed(1)
  const corners = (list: Sample[], pick: (sample: Sample) => number): string[] =>
    list.flatMap((sample, i) =>
      [sample.seconds, list.at(i + 1)?.seconds ?? end].map((seconds) => `${x(seconds)} ${y(pick(sample))}`),
    )
  const path = (points: string[]): string => (points.length > 0 ? `M${points.join('L')}` : '')
  const solved = samples.filter(({ best }) => best !== undefined)
  const best = corners(solved, ({ best }) => best!)
  return {
    best: path(best),
    bound: path(corners(samples, ({ bound }) => bound)),
    gap: path([...best, ...corners(solved, ({ bound }) => bound).reverse()]),
    least,
    most,
    start,
    end,
  }
}

/** A few round times along the plot, each with its place from 0 to 100. */
export function timeTicks({ start, end }: Pick<Plot, 'start' | 'end'>): { at: number; label: string }[] {
  const [unit, seconds] = end >= 3 * 3600 ? ['h', 3600] : end >= 180 ? ['min', 60] : ['s', 1]
  const [from, to] = [start / seconds, end / seconds]
  const power = 10 ** Math.floor(Math.log10((to - from) / 4))
  const step = [1, 2, 5, 10].map((digit) => digit * power).find((step) => 4 * step >= to - from) ?? 10 * power
  const first = Math.ceil(from / step)
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => {
    const time = (first + i) * step
    return { at: (100 * (time - from)) / (to - from), label: `${Number(time.toPrecision(10))} ${unit}` }
  })
}
