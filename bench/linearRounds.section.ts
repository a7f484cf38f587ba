// Pauses, checkpoints and memory while a search is at its linear programmes, run and stored as its worker does it.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SavedSearch } from '../main/service/savedSearch.ts'
import { runSearch } from '../main/service/searchLoop.ts'
import { openDatabase } from '../main/store/open.ts'
import { Store } from '../main/store/store.ts'
import type { Design } from '../src/design/types.ts'
import { LINEAR } from '../src/search/guided/linear/policy.ts'
import { duration, megabytes, paragraph, type Section, table, timed, verdict } from './harness.ts'
import { jumperBoard, longChain, windFarm } from './search/specialistDesigns.ts'

const TARGETS = { wait: 100, atRisk: 2000, bytes: 1e9 }

/** A search that keeps the worst of its times, in milliseconds, and of the process's memory. */
class WatchedSearch extends SavedSearch {
  readonly worst = { slice: 0, wait: 0, checkpoint: 0, atRisk: 0, bytes: 0 }
  private lastSlice?: number
  private lastSave = performance.now()

  override run(...args: Parameters<SavedSearch['run']>): ReturnType<SavedSearch['run']> {
    const now = performance.now()
    this.note('wait', now - (this.lastSlice ?? now))
    this.lastSlice = now
    const { result, milliseconds } = timed(() => super.run(...args))
    this.note('slice', milliseconds)
    this.note('wait', milliseconds)
    // A proof would end the measurement early.
    if (this.search.finished) this.search.want(this.search.progress().wanted + 1)
    return result
  }

  override save(...args: Parameters<SavedSearch['save']>): ReturnType<SavedSearch['save']> {
    const { result, milliseconds } = timed(() => super.save(...args))
    this.note('checkpoint', milliseconds)
    this.note('atRisk', performance.now() - this.lastSave)
    this.note('bytes', process.memoryUsage.rss())
    this.lastSave = performance.now()
    return result
  }

  private note(what: keyof WatchedSearch['worst'], value: number): void {
    this.worst[what] = Math.max(this.worst[what], value)
  }
}

/** `linearFrom` is when the search first asked for a linear solver. */
async function watch(
  store: Store,
  design: Design,
  seconds: number,
): Promise<WatchedSearch['worst'] & { linearFrom: number; ran: number }> {
  const claim = store.searches.claim({ ...store.sessions.create(design), method: 'guided' })
  const saved = new WatchedSearch(store, store.searches.head(claim.search), design)
  const [began, usual] = [performance.now(), LINEAR.solver]
  let linearFrom = Infinity
  LINEAR.solver = (...args) => {
    linearFrom = Math.min(linearFrom, performance.now() - began)
    return usual(...args)
  }
  await runSearch(saved, { claim, design, seconds }, { signal: new AbortController().signal, tell() {} })
  LINEAR.solver = usual
  return { ...saved.worst, linearFrom, ran: performance.now() - began }
}

export default {
  title: 'Pauses, checkpoints and memory among linear programmes',
  async run({ quick, long, seed }) {
    const seconds = quick ? 2 : long ? 600 : 10
    paragraph(
      `Targets: a pause waits at most ${duration(TARGETS.wait)}, a kill loses at most ${duration(TARGETS.atRisk)}, ` +
        'and ten minutes (`--long`) stay under 1 GB. A pause waits for a slice, and for any news and checkpoint ' +
        'after it. Memory is the peak of the whole process. A search that ends is asked for one more layout.',
    )
    const row = table(
      'Design',
      'Pins',
      'Ran for',
      'Programmes from',
      'Longest slice',
      'Longest checkpoint',
      'Longest wait',
      '',
      'Most work at risk',
      '',
      'Memory',
      '',
    )
    const folder = mkdtempSync(join(tmpdir(), 'spanwire-bench-'))
    const store = new Store(openDatabase(join(folder, 'bench.db')))
    try {
      for (const design of [windFarm(110, 10, seed), jumperBoard(240, 'bent', seed), longChain(440, seed)]) {
        const { ran, linearFrom, slice, checkpoint, wait, atRisk, bytes } = await watch(
          store,
          design,
          seconds,
        )
        row(
          design.name,
          design.pins.length,
          ...[ran, linearFrom, slice, checkpoint, wait].map(duration),
          verdict(wait <= TARGETS.wait),
          duration(atRisk),
          verdict(atRisk <= TARGETS.atRisk),
          megabytes(bytes),
          long ? verdict(bytes < TARGETS.bytes) : '',
        )
      }
    } finally {
      store.db.close()
      rmSync(folder, { recursive: true })
    }
  },
} satisfies Section
