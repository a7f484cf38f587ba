import type { Corners } from './corners.ts'
import type { End } from './obstacles.ts'
import { NOTHING } from './terrain.ts'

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
  /** The work that has been spent in vain on each pin. */
  private readonly tried = new Map<number, number>()
  /** With no clearances, a corner reaches the same corners for every wire. */
  private readonly ofCorner = new Map<number, number[]>()

  constructor(corners: Corners) {
    this.corners = corners
  }

  /** Whether the pockets found so far prove that no route joins two ends, which do not see each other. */
  part(from: End, to: End): boolean {
    return this.shutsOut(from.pin, to) || this.shutsOut(to.pin, from)
  }

  /** Finds an end's pocket, unless that takes more than this much work. */
  explore({ x, y, pin }: End, budget: number): void {
    const { corners } = this
    const { terrain } = corners
    if (pin < 0 || this.ofPin.has(pin) || budget < 2 * (this.tried.get(pin) ?? 4 * corners.count)) return
    this.tried.set(pin, budget)
    const deadline = terrain.meter.work + budget
    const reached = new Set<number>()
    const doors = new Set<number>()
    const waiting = [-1]
    let outside = Array.from(corners.x, (_, corner) => corner)
    for (const at of waiting) {
      if (terrain.meter.work > deadline) return
      terrain.meter.work += outside.length / 2
      const blocker = (corner: number, other: number): number =>
        at < 0
          ? terrain.blocker(corners.x[corner], corners.y[corner], x, y, pin, other)
          : corners.blocker(corner, at, pin, other)
      outside = outside.filter((corner) => {
        if (reached.has(corner)) return false
        const found = blocker(corner, -1)
        if (found >= 0 && !doors.has(found) && blocker(corner, found) === NOTHING) doors.add(found)
        if (found !== NOTHING) return true
        const known = this.ofCorner.get(corner)
        if (!known) waiting.push(corner)
        for (const each of known ?? [corner]) reached.add(each)
        return false
      })
    }
    const pocket = { corners: [...reached], doors }
    this.ofPin.set(pin, pocket)
    if (terrain.clearance === 0)
      for (const corner of waiting.slice(1)) this.ofCorner.set(corner, pocket.corners)
  }

  private shutsOut(pin: number, far: End): boolean {
    const pocket = this.ofPin.get(pin)
    if (!pocket || pocket.doors.has(far.pin)) return false
    const { x, y, terrain } = this.corners
    return pocket.corners.every((i) => terrain.blocker(x[i], y[i], far.x, far.y, pin, far.pin) !== NOTHING)
  }
}
