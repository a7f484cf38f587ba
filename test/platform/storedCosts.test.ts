import { expect, test } from 'vitest'
import { scratchDatabase } from './support/scratch.ts'
import { openWindow, startService, stopped } from './support/windows.ts'

const pins = [
  { id: 'A', x: 0, y: 0, net: 'a' },
  { id: 'B', x: 6, y: 8, net: 'a' },
  { id: 'C', x: 6, y: 0, net: 'b' },
  { id: 'D', x: 0, y: 8, net: 'b' },
]
const plain = { format: 1, name: 'Cross', units: 'mm', pins, constraints: [] }

async function searched(design) {
  const { api, next } = openWindow(startService(scratchDatabase()))
  const { session } = await api.createSession({ design })
  await api.startSearch(session, { method: 'guided' })
  return { api, session, live: (await next(stopped)).state }
}

test('a stored search and a choice keep their cost and jumpers, and the lists give the cost', async () => {
  const { api, session, live } = await searched({
    ...plain,
    jumperCost: 5,
    constraints: [{ kind: 'noCrossings' }],
  })
  expect(live.layouts).toMatchObject([{ length: 20, cost: 25 }])
  await api.chooseLayout(session, live.fingerprint, live.layouts[0])
  const { searches, choice } = await api.openSession(session)
  expect(searches.guided.layouts).toEqual(live.layouts)
  expect(searches.guided.history.at(-1)).toMatchObject({ bestLength: 20, bestCost: 25 })
  expect(choice.layout).toEqual(live.layouts[0])
  expect(await api.listSessions()).toMatchObject([{ bestLength: 20, bestCost: 25, costUnit: 'mm' }])
  expect(await api.listSearches()).toMatchObject([{ bestCost: 25 }])
})

test('the lists give no cost where it is the length', async () => {
  const { api } = await searched({ ...plain, routing: 'rightAngle' })
  const [[summary], [search]] = [await api.listSessions(), await api.listSearches()]
  expect([summary.bestLength, summary.bestCost, search.bestCost]).toEqual([28, undefined, undefined])
})
