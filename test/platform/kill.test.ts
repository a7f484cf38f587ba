import { once } from 'node:events'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { seededRandom } from '../../bench/harness.ts'
import { openDatabase } from '../../main/store/open.ts'
import { Store } from '../../main/store/store.ts'
import { costOf } from '../../src/routes/layouts.ts'
import { Search, solve } from '../../src/search/search.ts'
import { routed, scattered } from './support/designs.ts'
import { isInLinearRound } from './support/linearRound.ts'
import { start } from './support/processes.ts'
import { integrityOf, scratchDatabase } from './support/scratch.ts'

const SCRIPT = join(import.meta.dirname, 'support/searchToKill.ts')

// No connection stays open, so that the file is recovered from its log after each kill, as a user's is.
function withStore(path, work) {
  const store = new Store(openDatabase(path))
  try {
    return work(store)
  } finally {
    store.db.close()
  }
}

/**
 * Searches one design after another, each to its end, until the process has been killed often enough.
 * `judge(design)` returns a function that is shown what is stored after each process.
 * With `moment` 'linear', each kill waits for a round of linear programmes.
 */
async function searchUnderFire({ method, layouts, designOf, judge, wanted = 25, moment = 'any' }) {
  const path = scratchDatabase()
  const random = seededRandom(1975)
  let [kills, resumed] = [0, 0]
  for (let seed = 1; kills < wanted; seed++) {
    const head = withStore(path, ({ sessions }) => sessions.create(designOf(seed)))
    const check = judge(designOf(seed))
    for (let finished = false; !finished;) {
      const stdio = ['ignore', 'pipe', 'pipe', 'ipc']
      const { child, ended } = start(
        process.execPath,
        [SCRIPT, path, head.session, method, layouts, moment],
        {
          stdio,
        },
      )
      await Promise.race([once(child, 'message'), ended])
      if (kills < wanted) await sleep(10 + 110 * random()).then(() => child.kill('SIGKILL'))
      const { code, signal, stderr } = await ended
      expect(signal ?? code, stderr).toBeOneOf(['SIGKILL', 0])
      const state = withStore(
        path,
        ({ searches }) => searches.of(head).map(({ id }) => searches.state(id))[0],
      )
      expect(integrityOf(path)).toBe('ok')
      finished = state?.status === 'optimal'
      expect(finished || code !== 0).toBe(true)
      if (state) check(state)
      if (!finished) kills++
      const isRipe = (store) => moment === 'any' || isInLinearRound(store, head.session)
      if (state && !finished && withStore(path, isRipe)) resumed++
    }
  }
  expect(resumed, 'kills that left a checkpoint to resume from').toBeGreaterThan(0)
}

test('plain, killed at 25 moments, goes through the same trees in the same order', async () => {
  const options = { method: 'plain', layouts: 150 }
  const judge = (design) => {
    const unbroken = new Search(design, options)
    return ({ treesExamined, last, layouts, status }) => {
      expect(treesExamined).toBeGreaterThanOrEqual(unbroken.progress().treesExamined)
      unbroken.run({ trees: treesExamined - unbroken.progress().treesExamined })
      const expected = unbroken.report()
      expect(treesExamined).toBe(expected.treesExamined)
      // Had one tree been skipped or repeated, the Nth would be another.
      expect(last?.wires).toEqual(expected.last?.wires)
      if (status === 'optimal') expect(layouts).toEqual(expected.layouts)
    }
  }
  await searchUnderFire({ ...options, designOf: (seed) => scattered(10, seed), judge })
})

/** No stored bound passes the best cost, and the search ends with the costs of an unbroken one. */
const judgeCosts = (options) => (design) => {
  const costs = solve(design, options).layouts.map(costOf)
  return ({ lowerBound, layouts, status }) => {
    expect(lowerBound).toBeLessThanOrEqual(costs[0] + 1e-9)
    if (status === 'optimal')
      expect(layouts.map(costOf)).toEqual(costs.map((cost) => expect.closeTo(cost, 9)))
  }
}

test('guided, killed at 25 moments, ends with the same lengths', async () => {
  const options = { method: 'guided', layouts: 40 }
  await searchUnderFire({ ...options, designOf: (seed) => scattered(40, seed), judge: judgeCosts(options) })
})

test('with routes, jumpers, sources and cables, killed 6 times among linear programmes, it ends with the same costs', async () => {
  const options = { method: 'guided', layouts: 5, wanted: 6, moment: 'linear' }
  await searchUnderFire({ ...options, designOf: () => routed(3), judge: judgeCosts(options) })
})
