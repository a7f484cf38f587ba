import type { Joint, Link } from './joints.ts'

/** The wires that a new wire between two joints would close a loop with, or join two sources by. */
export class Loop {
  /** For each end of the new wire, the joints whose `up` is on the loop, from that end upwards. */
  readonly sides: [Joint[], Joint[]] = [[], []]
  /** How many of each side's entries count. */
  readonly counts = [0, 0]
  /** Steps walked so far. */
  steps = 0
  private walks = 0

  /** Climbs from both ends by turns, so the work is that of the loop and not of the tree's depth. */
  trace(from: Joint, to: Joint): this {
    const { sides, counts } = this
    const walk = (this.walks += 2)
    const tips = [from, to]
    from.walk = walk
    to.walk = walk + 1
    from.step = to.step = counts[0] = counts[1] = 0
    for (let side = 0; tips[0].up || tips[1].up; side ^= 1) {
      const tip = tips[side]
      if (!tip.up) continue
      this.steps++
      sides[side][counts[side]++] = tip
      const next = (tips[side] = tip.up.other(tip))
      if (next.walk === walk + (side ^ 1)) {
        counts[side ^ 1] = next.step
        break
      }
      next.walk = walk + side
      next.step = counts[side]
    }
    return this
  }

  /** The side that holds a joint's `up`, or -1. */
  sideOf(joint: Joint): number {
    const side = joint.walk - this.walks
    return side >= 0 && joint.step < this.counts[side] ? side : -1
  }

  links(): Link[] {
    return this.sides.flatMap((joints, side) => joints.slice(0, this.counts[side]).map(({ up }) => up!))
  }
}
