import { expect, test } from 'vitest'
import { SourceTree } from '../../src/board/sourceTree.ts'

test('a rule for each of many sources costs one pass over the wires, and not one each', () => {
  const count = 500
  const from = Array.from({ length: count }, (_, i) => 2 * i)
  const to = from.map((source) => source + 1)
  let looks = 0
  const wires = new Proxy([...from.keys()], {
    get(list, key) {
      looks++
      return list[key]
    },
  })
  const feeds = from.map((source) => ({ sources: [source] }))
  const tree = new SourceTree(2 * count)
  const fed = tree.readEach(feeds, wires, from, to, to, (_, hung) => [...hung.pin.subarray(1, hung.count)])
  expect(fed).toEqual(to)
  expect(looks).toBeLessThan(20 * count)
  expect(tree.hang([0], [], from, to, to).count).toBe(1)
})
