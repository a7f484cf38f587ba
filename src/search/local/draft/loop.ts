import type { Forest } from './forest.ts'

/** The loop that a new wire would close in a forest. All roots count as one pin. */
export class Loop {
  /** From the wire's first pin upwards, the pins whose wires to their parents are on the loop. */
  readonly pins: Int32Array
  size = 0
  /** The last such pin above the wire's second pin, or -1 if there is none. */
  otherTop = -1
  /** Whether the two sides are different branches. */
  passesRoot = false
  private readonly forest: Forest
  private readonly otherPins: Int32Array
  private readonly visited: Float64Array
  private readonly visitedAt: Int32Array
  private visit = 0

  constructor(forest: Forest) {
    const { length } = forest.parent
    this.forest = forest
    this.pins = new Int32Array(length)
    this.otherPins = new Int32Array(length)
    this.visited = new Float64Array(length)
    this.visitedAt = new Int32Array(length)
  }

  /** Climbs from both pins in turn. False if the loop has over `most` wires. */
  find(a: number, b: number, most: number): boolean {
    const { pins, otherPins, visited, visitedAt } = this
    const { parent } = this.forest
    const visit = ++this.visit
    let size = 0
    let otherSize = 0
    this.passesRoot = false
    while (size + otherSize <= most) {
      if (parent[a] >= 0) {
        if (visited[a] === visit) return this.close(size, visitedAt[a])
        visited[a] = visit
        pins[(visitedAt[a] = size++)] = a
        a = parent[a]
      } else if (parent[b] < 0) {
        this.passesRoot = true
        return this.close(size, otherSize)
      }
      if (parent[b] < 0) continue
      if (visited[b] === visit) return this.close(visitedAt[b], otherSize)
      visited[b] = visit
      otherPins[(visitedAt[b] = otherSize++)] = b
      b = parent[b]
    }
    this.forest.work += 6 * most
    return false
  }

  private close(size: number, otherSize: number): boolean {
    this.size = size
    this.otherTop = otherSize > 0 ? this.otherPins[otherSize - 1] : -1
    this.forest.work += 12 * size + 6 * otherSize
    return true
  }
}
