// The changes that are tried on a net's wiring. The main one is Borah, Owens and Irwin's: join a pin to a wire
// near it, at a new splice, and take out a long wire of the loop that this closes.
import type { End } from '../routes/obstacles.ts'
import type { Random } from '../search/core/random.ts'
import type { Forest } from './forest.ts'
import type { Joint, Link } from './joints.ts'
import type { Spot } from './junction.ts'
import { Loop } from './loop.ts'
import type { Referee } from './referee.ts'
import type { Ruler } from './ruler.ts'

/** How many splices may shift after one change, and the least gain that is worth it, as a share of their wires. */
const MOST_SHIFTS = 8
const LEAST_SHIFT_GAIN = 3e-4
/** A change is tried if it seems this near to passing, as a share of the wire that it takes out. */
const BENEFIT_OF_DOUBT = 0.1
/** How much dearer than it is a wire may seem by chance, when one is chosen to go. */
const SPREAD = 0.6
const WORK = { guess: 6, step: 0.3, link: 5 }

const lowerEnd = (link: Link): Joint => (link.a.up === link ? link.a : link.b)
const freeEnd = ({ x, y }: Spot): End => ({ x, y, pin: -1 })

/** Each move is kept if it is valid and adds less than a limit to the cost, and tells whether it was. */
export class Moves {
  readonly forest: Forest
  readonly loop = new Loop()
  private readonly referee: Referee
  private readonly ruler: Ruler
  /** The most splices that the net may have. */
  private readonly room: number
  private guesses = 0

  constructor(forest: Forest, referee: Referee, room: number) {
    this.forest = forest
    this.referee = referee
    this.ruler = forest.terms.ruler
    this.room = room
  }

  /** In units of about 50 ns. Only its rise means anything. */
  get work(): number {
    const own = WORK.guess * this.guesses + WORK.step * this.loop.steps + WORK.link * this.forest.made
    return own + this.ruler.work + this.referee.work
  }

  /** Joins `from` to a wire, or to its end `to` if a splice would not pay. `random` varies the wire that goes. */
  branch(from: Joint, to: Joint, link: Link, limit: number, random?: Random): boolean {
    const { forest, ruler, loop } = this
    const far = link.other(to)
    this.guesses++
    if (from === to || from === far) return false
    const price = forest.priceOf(link)
    const centre = ruler.centre(from, to, far)
    const star = ruler.span(centre, from) + ruler.span(centre, to) + ruler.span(centre, far)
    const spliced = price * (star - link.length) + forest.terms.charge
    const direct = price * ruler.span(from, to)
    const splits = !link.fixed && spliced < direct

    loop.trace(from, splits ? lowerEnd(link) : to)
    const cut = this.wireToCut(splits ? link : undefined, random)
    if (!cut) return false
    const [lower, upper] = [cut, cut.up!.other(cut)]
    // A splice that loses this wire and gets it back is as it was.
    const left = lower === from ? upper : upper === from ? lower : undefined
    if (left && (splits ? (left === to || left === far) && isFork(left) : left === to)) return false
    const freed = forest.costOf(cut.up!) + this.straightening(lower, upper) + this.straightening(upper, lower)
    if ((splits ? spliced : direct) - (1 + BENEFIT_OF_DOUBT) * freed >= limit) return false

    const fromSide = loop.sideOf(cut) === 0
    forest.begin()
    const target = splits ? forest.split(lowerEnd(link), this.placeOn(from, link)) : to
    if (fromSide) forest.exchange(cut, from, target)
    else forest.exchange(cut, target, from)
    return this.conclude([lower, upper, target, from, to, far], limit)
  }

  /** Moves a splice, and those next to it, to where they now stand best. */
  shift(splice: Joint, limit: number): boolean {
    this.forest.begin()
    return this.conclude([splice], limit, 0)
  }

  /** Takes a splice out, and joins what it held by the first of these pairs that serve. */
  drop(splice: Joint, pairs: [Joint, Joint][], limit: number): boolean {
    const { forest, loop } = this
    const disturbed = [splice, ...splice.links.map((link) => link.other(splice))]
    forest.begin()
    for (const [a, b] of pairs) {
      if (splice.links.length === 1) break
      loop.trace(a, b)
      const cut = splice.links.map(lowerEnd).find((joint) => loop.sideOf(joint) >= 0)
      if (!cut) continue
      if (loop.sideOf(cut) === 0) forest.exchange(cut, a, b)
      else forest.exchange(cut, b, a)
    }
    return this.conclude(disturbed, limit)
  }

  /** The joint below the loop's dearest wire, other than `kept`. */
  private wireToCut(kept: Link | undefined, random?: Random): Joint | undefined {
    const { forest, loop } = this
    const { charge } = forest.terms
    const spread = random ? SPREAD : 0
    let cut: Joint | undefined
    let most = -1
    for (let side = 0; side < 2; side++) {
      for (let i = 0; i < loop.counts[side]; i++) {
        const link = loop.sides[side][i].up!
        let worth = forest.costOf(link)
        if ((worth + 2 * charge) * (1 + spread) <= most || link === kept || link.fixed) continue
        worth += charge * (Number(isFork(link.a)) + Number(isFork(link.b)))
        if (random) worth *= 1 + spread * random.fraction()
        if (worth <= most) continue
        most = worth
        cut = loop.sides[side][i]
      }
    }
    return cut
  }

  /** About what is saved when a splice of three wires loses that to `lost`, and so is no longer needed. */
  private straightening(joint: Joint, lost: Joint): number {
    if (!isFork(joint)) return 0
    const { links } = joint
    const first = links[links[0].other(joint) === lost ? 2 : 0]
    const second = links[links[1].other(joint) === lost ? 2 : 1]
    const slack = first.length + second.length - this.ruler.span(first.other(joint), second.other(joint))
    return this.forest.terms.charge + this.forest.priceOf(first) * slack
  }

  private placeOn(from: Joint, { a, b }: Link): Spot {
    const places = this.ruler.placesOn(from, a, b)
    return places.length === 1 ? places[0] : this.cheapest(places, [from, a, b], [1, 1, 1], Infinity)!
  }

  /** The place with the cheapest wires to `ends`, if they cost less than `most`. */
  private cheapest(places: Spot[], ends: Joint[], prices: number[], most: number): Spot | undefined {
    const { ruler } = this
    let best: Spot | undefined
    for (const place of places) {
      let cost = 0
      for (let i = 0; i < ends.length; i++) cost += prices[i] * ruler.span(place, ends[i])
      if (cost < most && ruler.detours) {
        const at = ends.find(({ x, y }) => x === place.x && y === place.y) ?? freeEnd(place)
        cost = ends.reduce((sum, end, i) => (end === at ? sum : sum + prices[i] * ruler.length(at, end)), 0)
      }
      if (cost >= most) continue
      most = cost
      best = place
    }
    return best
  }

  /** Settles the splices that a change has disturbed, and then keeps it or undoes it. */
  private conclude(disturbed: Joint[], limit: number, leastGain = LEAST_SHIFT_GAIN): boolean {
    const { forest } = this
    let shifts = 0
    for (const joint of disturbed) {
      if (!joint.isSplice || joint.links.length === 0) continue
      forest.reload()
      const ends = joint.links.map((link) => link.other(joint))
      const heir = this.heirOf(joint, ends)
      const place = heir || shifts >= MOST_SHIFTS ? undefined : this.betterPlace(joint, ends, leastGain)
      if (heir) forest.merge(joint, heir)
      else if (place) disturbed.push(forest.move(joint, place))
      else continue
      shifts++
      for (const end of ends) if (end.isSplice) disturbed.push(end)
    }
    forest.reload()
    if (forest.change < limit && forest.splices <= this.room && this.referee.keeps(forest, limit)) return true
    forest.undo()
    return false
  }

  /** The neighbour that should take over a splice's wires, if the splice joins too few or stands on it. */
  private heirOf(splice: Joint, ends: Joint[]): Joint | undefined {
    return ends.length < 3 ? ends[0] : ends.find((end) => end.x === splice.x && end.y === splice.y)
  }

  private betterPlace(splice: Joint, ends: Joint[], leastGain: number): Spot | undefined {
    const prices = splice.links.map((link) => this.forest.priceOf(link))
    const now = splice.links.reduce((sum, link, i) => sum + prices[i] * link.length, 0)
    this.guesses++
    return this.cheapest(
      this.ruler.placesFor(splice, ends, prices),
      ends,
      prices,
      now * (1 - leastGain - 1e-12),
    )
  }
}

/** A splice of three wires, which goes when one of them does. */
function isFork(joint: Joint): boolean {
  return joint.isSplice && joint.links.length === 3
}
