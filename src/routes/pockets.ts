import type { Corners } from './corners.ts'
import type { End } from './obstacles.ts'
import { NOTHING } from './terrain.ts'

/** One look for a pocket is broken off after this much work, so that a search can pause. */
const MOST_WORK = 400_000
const MOST_UNFINISHED = 8

/** All that routes from one pin can reach. */
interface Pocket {
  corners: number[]
  /** The pins whose clearance alone closes some way out. A wire to one of them may take that way. */
  doors: Set<number>
}

/** Remembers which pins are shut in, so that each of their wires need not search the whole board to find it out. */
export class Pockets {
  private readonly corners: Corners
  private readonly ofPin = new Map<number, Pocket>()
  /** The looks that were broken off, the latest last. */
  private readonly unfinished = new Map<number, Generator<void>>()
  /** With no clearances, a corner reaches the same corners for every wire. */
  private readonly ofCorner = new Map<number, number[]>()

  constructor(corners: Corners) {
    this.corners = corners
  }

  /** Whether the pockets found so far prove that no route joins two ends, which do not see each other. */
  part(from: End, to: End): boolean {
    return this.shutsOut(from.pin, to) || this.shutsOut(to.pin, from)
  }

  /** Goes on looking for the pockets of two ends, for about this much work each, until they are known to be apart. */
  explore(from: End, to: End, work: number): void {
    const { unfinished } = this
    const { meter } = this.corners.terrain
    for (const end of [from, to]) {
      if (end.pin < 0 || this.ofPin.has(end.pin) || this.part(from, to)) continue
      const look = unfinished.get(end.pin) ?? this.flood(end)
      unfinished.delete(end.pin)
      const deadline = meter.work + Math.min(work, MOST_WORK)
      while (!look.next().done && meter.work < deadline);
      if (!this.ofPin.has(end.pin)) unfinished.set(end.pin, look)
      if (unfinished.size > MOST_UNFINISHED) unfinished.delete(unfinished.keys().next().value!)
    }
  }

  private *flood({ x, y, pin }: End): Generator<void> {
    const { corners, ofCorner } = this
    const { terrain } = corners
    const reached = new Set<number>()
    const doors = new Set<number>()
    const waiting = [-1]
    const absorb = (corner: number): void => ofCorner.get(corner)?.forEach((each) => reached.add(each))
    const blocker = (corner: number, at: number, other: number): number =>
      at < 0
        ? terrain.blocker(corners.x[corner], corners.y[corner], x, y, pin, other)
        : corners.blocker(corner, at, pin, other)
    let outside = Array.from(corners.x, (_, corner) => corner)
    let absorbed: number[] | undefined
    for (const at of waiting) {
      const known = ofCorner.get(at)
      if (known) {
        if (known !== absorbed) absorb(at)
        absorbed = known
        continue
      }
      const unseen: number[] = []
      for (let i = 0; i < outside.length; i++) {
        if (i % 256 === 255) yield
        terrain.meter.work += 0.5
        const corner = outside[i]
        if (reached.has(corner)) continue
        const found = blocker(corner, at, -1)
        if (found >= 0 && !doors.has(found) && blocker(corner, at, found) === NOTHING) doors.add(found)
        if (found !== NOTHING) unseen.push(corner)
        else {
          reached.add(corner)
          absorb(corner)
          waiting.push(corner)
        }
      }
      outside = unseen
      yield
    }
    const pocket = { corners: [...reached], doors }
    this.ofPin.set(pin, pocket)
    if (terrain.clearance > 0) return
    for (const corner of waiting.slice(1)) if (!ofCorner.has(corner)) ofCorner.set(corner, pocket.corners)
  }

  private shutsOut(pin: number, far: End): boolean {
    const pocket = this.ofPin.get(pin)
    if (!pocket || pocket.doors.has(far.pin)) return false
    const { x, y, terrain } = this.corners
    return pocket.corners.every((i) => terrain.blocker(x[i], y[i], far.x, far.y, pin, far.pin) !== NOTHING)
  }
}
