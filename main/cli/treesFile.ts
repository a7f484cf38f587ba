import { InputError } from '../../src/board/inputError.ts'
import { linesOf } from '../../src/formats/read/lines.ts'
import { fault, quote } from '../../src/formats/read/reading.ts'
import { type Graph, HEAVIEST } from '../../src/trees/graph.ts'

const NUMBER = /^[-+]?(?:\d+(?:\.(\d*))?|\.(\d+))(?:e([-+]?\d+))?$/i
/** A double holds any decimal of this many digits. */
const DIGITS = 15

export interface GraphFile {
  /** Its weights are the file's times a power of ten, if that makes every sum exact. */
  graph: Graph
  names: string[]
  /** A sum of the graph's weights, on the file's scale. */
  weightText(sum: number): string
}

/** One edge a line, `u v [weight]`; `#` starts a comment. */
export function parseGraphFile(content: string): GraphFile {
  const vertices = new Map<string, number>()
  const vertex = (name: string): number => vertices.get(name) ?? vertices.set(name, vertices.size).size - 1
  const from: number[] = []
  const to: number[] = []
  const weights: number[] = []
  let decimals = 0
  for (const { number, text } of linesOf(content)) {
    const edge = text.split('#', 1)[0].trim()
    if (edge === '') continue
    const [u, v, weight = '1', extra] = edge.split(/\s+/, 4)
    if (v === undefined || extra !== undefined) {
      throw fault(`line ${number}`, `${quote(edge)} is not an edge; write it as "u v" or "u v weight"`)
    }
    const parts = NUMBER.exec(weight)
    if (!parts) throw fault(`line ${number}`, `the weight ${quote(weight)} is not a number`)
    if (Math.abs(Number(weight)) > HEAVIEST) {
      throw fault(`line ${number}`, `the weight ${quote(weight)} is past the limit of ${HEAVIEST}`)
    }
    decimals = Math.max(decimals, (parts[1] ?? parts[2] ?? '').length - Number(parts[3] ?? 0))
    from.push(vertex(u))
    to.push(vertex(v))
    weights.push(Number(weight))
  }
  if (from.length === 0) throw new InputError('it holds no edges')
  const { weight, weightText } = inWholeNumbers(weights, decimals)
  return { graph: { vertexCount: vertices.size, from, to, weight }, names: [...vertices.keys()], weightText }
}

/** So that 0.1 + 0.2 ties with 0.3, and prints as it. */
function inWholeNumbers(
  weights: number[],
  decimals: number,
): Pick<GraphFile, 'weightText'> & { weight: number[] } {
  const scale = Number(`1e${decimals}`)
  const total = weights.reduce((sum, weight) => sum + Math.abs(weight), 0) * scale
  if (decimals <= DIGITS && total < (decimals === 0 ? Number.MAX_SAFE_INTEGER : 10 ** DIGITS)) {
    return {
      weight: weights.map((weight) => Math.round(weight * scale)),
      weightText: (sum) => String(sum / scale),
    }
  }
  return { weight: weights, weightText: (sum) => String(Number(sum.toPrecision(DIGITS))) }
}
