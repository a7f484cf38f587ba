// What a section of the benchmark is, and the tools that sections share.

export interface BenchOptions {
  /** Small sizes and short limits: shows that the section works, and gives no figures worth keeping. */
  quick: boolean
  /** Adds the measurements that take many minutes. */
  long: boolean
  /** Whether HiGHS is given the designs that the search is. */
  peer: boolean
  /** A folder of designs with an `expected.json`, if there is one. */
  cases?: string
  /** The seed of generated designs. */
  seed: number
}

/** The default export of a file `bench/NAME.section.ts`. It prints Markdown, in a process of its own. */
export interface Section {
  title: string
  run(options: BenchOptions): void | Promise<void>
}

/** Three significant digits, but never fewer than the whole number has. */
export function figure(value: number): string {
  return value.toLocaleString(
    'en',
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  )
}

export function duration(milliseconds: number): string {
  if (milliseconds === Infinity) return 'not reached'
  return milliseconds < 1000 ? `${figure(milliseconds)} ms` : `${figure(milliseconds / 1000)} s`
}

export function megabytes(bytes: number): string {
  return `${figure(bytes / 1e6)} MB`
}

export function verdict(met: boolean): string {
  return met ? 'met' : '**missed**'
}

export function paragraph(text: string): void {
  console.log(`\n${text}`)
}

/** Prints a table's head, and returns a function that prints a row as soon as it is measured. */
export function table(...columns: string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void =>
    console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`)
  console.log()
  row(...columns)
  row(...columns.map(() => '---'))
  return row
}

export function timed<T>(work: () => T): { result: T; milliseconds: number } {
  const began = performance.now()
  const result = work()
  return { result, milliseconds: performance.now() - began }
}

/** The value that this share of the values does not exceed. */
export function quantile(values: number[], share: number): number {
  return [...values].sort((s, t) => s - t)[Math.max(0, Math.ceil(share * values.length) - 1)]
}

export function median(values: number[]): number {
  return quantile(values, 0.5)
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}

/** The bytes of objects and typed arrays that are still in use. */
export function liveBytes(): number {
  // Typed arrays are freed a collection later than the objects that held them.
  gc!()
  gc!()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** Numbers from 0 up to 1, the same for the same seed (Mulberry32). */
export function seededRandom(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}
