import type { Steps } from '../../../board/steps.ts'
import { orderByKey } from '../../../geometry/sortByKey.ts'

/** The most distances that are compared while prices are sought. */
const MOST_WORK = 2e7
const MOST_ROUNDS = 300

/** Pins and sources are counted from 0. */
export interface Supply {
  /** What each pin takes, and what each source can give. */
  demand: number[]
  capacity: number[]
  distance(pin: number, source: number): number
}

/**
 * Says which source feeds each pin. A pin goes to the source for which distance plus price is least, and a
 * source that has too many raises its price. Each share is then star-shaped round its source, so wires from
 * different sources need not cross.
 */
export function* shareOut({ demand, capacity, distance }: Supply): Steps<Int32Array> {
  const owner = new Int32Array(demand.length)
  if (capacity.length === 1) return owner
  const price = new Float64Array(capacity.length)
  const given = new Float64Array(capacity.length)
  const members = capacity.map((): number[] => [])
  let work = 0
  let pauseAt = 0
  let reluctance = 0
  /** The best other source. It sets `reluctance` to how much worse that is. */
  const alternative = (pin: number, own: number, withRoom: boolean): number => {
    let [best, least] = [own, Infinity]
    for (let source = 0; source < capacity.length; source++) {
      if (source === own || capacity[source] < demand[pin] + (withRoom ? given[source] : 0)) continue
      const cost = distance(pin, source) + price[source]
      if (cost < least) [best, least] = [source, cost]
    }
    work += capacity.length
    reluctance = own < 0 ? 0 : Math.min(1e300, least - distance(pin, own) - price[own])
    return best
  }
  const give = (pin: number, source: number): void => {
    members[(owner[pin] = source)].push(pin)
    given[source] += demand[pin]
  }
  const due = (): boolean => work >= pauseAt && (pauseAt = work + 1e5) > 0

  for (let pin = 0; pin < demand.length; pin++) {
    give(pin, Math.max(0, alternative(pin, -1, false)))
    if (due()) yield
  }
  for (let round = 0, last = false; !last; round++) {
    // The last round sends what is still too much to any source with room.
    last = round === MOST_ROUNDS || work > MOST_WORK || given.every((sum, source) => sum <= capacity[source])
    for (let source = 0; source < capacity.length; source++) {
      if (given[source] <= capacity[source]) continue
      const own = members[source]
      const reluctances = new Float64Array(own.length)
      for (const [i, pin] of own.entries()) {
        alternative(pin, source, last)
        reluctances[i] = reluctance
        if (due()) yield
      }
      members[source] = []
      let rise = 0
      for (const i of orderByKey(reluctances)) {
        const isOver = given[source] > capacity[source]
        const target = isOver ? alternative(own[i], source, last) : source
        // The price goes up to where the first pin that stays is about to leave too.
        if (members[source].length === 0 && reluctances[i] < 1e300) rise = reluctances[i]
        given[source] -= demand[own[i]]
        give(own[i], target)
        if (due()) yield
      }
      price[source] += Math.max(0, rise)
    }
  }
  return owner
}
