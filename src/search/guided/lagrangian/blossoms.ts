import type { WireSet } from '../../core/wireSet.ts'
import type { Cut } from '../cell.ts'

const LEAST_OVERRUN = 0.15
const LARGEST_HANDLE = 60

/**
 * Edmonds's blossom limits, for chains. Take a set of pins, the handle, and some wires that leave it, the teeth.
 * The handle's caps, plus one for each tooth, count every wire within it and every tooth twice. So at most
 * half that sum of them are in a layout, rounded down, and the rounding is what prices on pins alone miss.
 * Handles are the groups that the undecided wires join; teeth are the wires in most trees that leave them.
 */
export function blossoms(wires: WireSet, share: Float64Array, doubt: number): Cut[] {
  const { netGroup, firstAt, atPin } = wires
  const handleOf = new Int32Array(netGroup.pinCount).fill(-1)
  const cuts: Cut[] = []
  for (let seed = 0; seed < netGroup.pinCount; seed++) {
    if (handleOf[seed] >= 0 || !netGroup.nets[netGroup.netOf[seed]].chain) continue
    const handle = [seed]
    handleOf[seed] = seed
    for (let next = 0; next < handle.length; next++) {
      const pin = handle[next]
      for (let i = firstAt[pin]; i < firstAt[pin + 1]; i++) {
        if (share[atPin[i]] < doubt || share[atPin[i]] > 1 - doubt) continue
        const other = wires.otherEnd(atPin[i], pin)
        if (handleOf[other] >= 0) continue
        handleOf[other] = seed
        handle.push(other)
      }
    }
    if (handle.length < 3 || handle.length > LARGEST_HANDLE) continue
    const limited: number[] = []
    let ends = 0
    let used = 0
    for (const pin of handle) {
      ends += netGroup.cap[pin]
      for (let i = firstAt[pin]; i < firstAt[pin + 1]; i++) {
        const wire = atPin[i]
        const inside = handleOf[wires.otherEnd(wire, pin)] === seed
        if (inside ? wires.from[wire] !== pin : share[wire] < 0.5) continue
        limited.push(wire)
        used += share[wire]
        if (!inside) ends++
      }
    }
    if (ends % 2 === 1 && used > (ends >> 1) + LEAST_OVERRUN)
      cuts.push({ wires: Int32Array.from(limited), atMost: ends >> 1 })
  }
  return cuts
}
