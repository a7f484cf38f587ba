import { distance } from '../geometry/segments.ts'

const LEAF = 8

interface Member {
  x: number
  y: number
  estimate: number
}

/** A disc round some members, with the least of their estimates. */
export interface Cluster extends Member {
  radius: number
  start: number
  end: number
  /** How many of them are still wanted. */
  left: number
  halves: [Cluster, Cluster] | undefined
}

/** Halves a list again and again. Its neighbours should lie close together, as a `BoxTree` gives them. */
export function clusterOf(members: Member[], start = 0, end = members.length): Cluster {
  const middle = (start + end) >> 1
  const halves: Cluster['halves'] =
    end - start > LEAF ? [clusterOf(members, start, middle), clusterOf(members, middle, end)] : undefined
  let minX = Infinity
  let minY = Infinity
  let maxX = -Infinity
  let maxY = -Infinity
  let estimate = Infinity
  for (let i = start; i < end; i++) {
    const member = members[i]
    if (member.x < minX) minX = member.x
    if (member.x > maxX) maxX = member.x
    if (member.y < minY) minY = member.y
    if (member.y > maxY) maxY = member.y
    if (member.estimate < estimate) estimate = member.estimate
  }
  const x = (minX + maxX) / 2
  const y = (minY + maxY) / 2
  const radius = distance(Math.max(maxX - x, x - minX), Math.max(maxY - y, y - minY))
  return { x, y, estimate, radius, start, end, left: end - start, halves }
}

/** Notes that the member at this place is no longer wanted. */
export function strike(whole: Cluster, place: number): void {
  let cluster = whole
  for (; cluster.halves; cluster = cluster.halves[place < cluster.halves[0].end ? 0 : 1]) cluster.left--
  cluster.left--
}
