import FlatQueue from 'flatqueue'
import type { Steps } from '../../../board/steps.ts'
import type { NetGroup } from '../../core/netGroup.ts'

/** A barred wire counts this many times its length, so that every pin is reached somehow. */
const BARRED = 20

/** How far each pin is from a root, along allowed wires between near pins (Dijkstra's method). */
export function* walkingDistances(netGroup: NetGroup, near: number[][], root: number): Steps<Float64Array> {
  const distance = new Float64Array(netGroup.pinCount).fill(Infinity)
  const queue = new FlatQueue<number>()
  queue.push(root, (distance[root] = 0))
  for (let turn = 1; queue.length > 0; turn++) {
    const reached = queue.peekValue()!
    const pin = queue.pop()!
    if (reached > distance[pin]) continue
    for (const next of near[pin]) {
      const step = netGroup.straightDistance(pin, next)
      if (reached + step >= distance[next]) continue
      const further = reached + step * (netGroup.allows(pin, next) ? 1 : BARRED)
      if (further < distance[next]) queue.push(next, (distance[next] = further))
    }
    if (turn % 1024 === 0 || netGroup.rules.due) yield
  }
  return distance
}
