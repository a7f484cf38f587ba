import type { Random } from '../search/core/random.ts'
import type { Joint } from './joints.ts'
import type { Moves } from './moves.ts'
import { neighboursOf } from './neighbours.ts'

/** The first and last temperatures, as shares of what a short wire thereabouts costs. */
const HOT = 0.07
const COLD = 0.01
const NEAREST = 6
const MOVES_A_STEP = 64
/** The odds of going on from a pin, or a splice, to a splice next to it. */
const WANDERING = 0.35
/** A pair with a loop of more wires than this is tried less often, by as much as the loop costs more to walk. */
const SHORT_LOOP = 10
/** So is a pair that is further apart than this many times the longest wire of its loop. */
const FAIR_STRETCH = 1.6

/** Two near pins, round which moves are tried. */
interface Site {
  pin: Joint
  other: Joint
  /** The length of a short wire there. */
  scale: number
  /** The share of its turns that it takes, and what it has saved up towards the next. */
  share: number
  credit: number
}

function sitesOf({ forest, loop }: Moves, random: Random): Site[] {
  const { ruler } = forest.terms
  const pins = forest.joints().filter(({ isSplice }) => !isSplice)
  return neighboursOf(pins, NEAREST).flatMap((near, i) => {
    const pin = pins[i]
    const scale = ruler.span(pin, near[Math.min(2, near.length - 1)])
    return near.map((other): Site => {
      const links = loop.trace(pin, other).links()
      const longest = links.reduce((most, { length }) => Math.max(most, length), 0)
      const promise = Math.min(1, (FAIR_STRETCH * longest) / ruler.span(pin, other) || 1) ** 3
      const share = promise * Math.min(1, SHORT_LOOP / links.length)
      return { pin, other, scale, share, credit: random.fraction() }
    })
  })
}

/** Splices come and go, so they are reached along the wires from a pin. */
function wander(joint: Joint, random: Random): Joint {
  while (joint.links.length > 0 && random.fraction() < WANDERING) {
    const next = joint.links[random.below(joint.links.length)].other(joint)
    if (!next.isSplice) break
    joint = next
  }
  return joint
}

function tryAt(moves: Moves, { pin, other, scale }: Site, temperature: number, random: Random): void {
  const to = wander(other, random)
  // A source may feed nothing.
  if (to.links.length === 0) return
  const link = to.links[random.below(to.links.length)]
  const limit = -temperature * scale * moves.forest.priceOf(link) * Math.log(random.fraction())
  moves.branch(wander(pin, random), to, link, limit, random)
}

/** Simulated annealing: tries moves at random for this much work, and keeps ever fewer of those that cost more. */
export function anneal(moves: Moves, work: number, random: Random, report: (share: number) => void): void {
  const sites = sitesOf(moves, random)
  const began = moves.work
  for (let turn = 0, done = 0; done < 1; done = (moves.work - began + turn) / work) {
    const temperature = HOT * (COLD / HOT) ** done
    for (let i = 0; i < MOVES_A_STEP; i++) {
      const site = sites[turn++ % sites.length]
      if ((site.credit += site.share) < 1) continue
      site.credit--
      tryAt(moves, site, temperature, random)
    }
    report(done)
  }
}
