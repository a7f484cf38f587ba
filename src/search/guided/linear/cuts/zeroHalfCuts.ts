// Add some rows up, halve the sum, and round each coefficient and the side up: whole solutions still meet it
// (Caprara and Fischetti 1996). The solution in hand does not if the side was odd, and the rows' slacks and its
// values at the odd coefficients add up to less than 1. Gaussian elimination modulo 2 finds such sums by
// clearing the heaviest values first (Koster, Zymolka and Kutschka 2009).
import type { Steps } from '../../../../board/steps.ts'
import { SparseVectors } from '../../../simplex/sparse.ts'
import { halfOf, type Row, type RowWriter, type Term, termOf } from '../rows.ts'
import type { Support } from '../support.ts'

const MOST_WEIGHT = 0.9
const MOST_TERMS = 60
const MOST_FOUND = 300
const WORDS_PER_YIELD = 1e6

/** A sum of rows modulo 2. Its bits are its odd columns, and then the rows in it. */
interface Sum {
  bits: Int32Array
  isOdd: boolean
}

export function* zeroHalfCuts(support: Support, rows: Row[], writer: RowWriter): Steps<Row[]> {
  const { values, index } = support
  const atMostOne = support.wires
    .filter((wire) => support.share[wire] > 0.5)
    .map((wire): Row => ({ wires: [wire], atMost: 1 }))
  const entries = new SparseVectors()
  const terms: Term[] = []
  const weights = [...values]
  for (const row of [...atMostOne, ...rows]) {
    const term = termOf(row)
    writer.write(row, index, entries)
    entries.close()
    const slack = term.sign * entries.dot(values, entries.count - 1) - term.side
    if (slack > MOST_WEIGHT || slack < -1e-6 || 'terms' in row) entries.truncate(entries.count - 1)
    else weights[values.length + terms.push(term) - 1] = Math.max(0, slack)
  }
  const words = (weights.length + 31) >> 5
  let sums = terms.map(({ side }, i): Sum => {
    const bits = new Int32Array(words)
    const toggle = (bit: number): number => (bits[bit >> 5] ^= 1 << (bit & 31))
    for (let at = entries.start[i]; at < entries.start[i + 1]; at++)
      if (entries.value[at] & 1) toggle(entries.index[at])
    toggle(values.length + i)
    return { bits, isOdd: (side & 1) === 1 }
  })
  const found = new Map<string, { weight: number; members: number[] }>()
  const judge = ({ bits, isOdd }: Sum): void => {
    const members: number[] = []
    let weight = isOdd ? 0 : Infinity
    for (let word = 0; word < words && weight < MOST_WEIGHT; word++) {
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1) {
        const bit = 32 * word + 31 - Math.clz32(rest & -rest)
        weight += weights[bit]
        if (bit >= values.length) members.push(bit - values.length)
      }
    }
    if (weight < MOST_WEIGHT && members.length <= MOST_TERMS) found.set(`${members}`, { weight, members })
  }
  const sizeOf = ({ bits }: Sum): number =>
    bits.reduce((size, word) => size + (word === 0 ? 0 : popCount(word)), 0)
  let work = 0
  for (const bit of [...weights.keys()]
    .filter((bit) => weights[bit] > 1e-6)
    .sort((a, b) => weights[b] - weights[a])) {
    const having = sums.filter(({ bits }) => bits[bit >> 5] & (1 << (bit & 31)))
    if (having.length === 0) continue
    const sizes = having.map(sizeOf)
    const pivot = having[sizes.indexOf(Math.min(...sizes))]
    sums = sums.filter((sum) => sum !== pivot)
    for (const sum of having) {
      if (sum === pivot) continue
      for (let word = 0; word < words; word++) sum.bits[word] ^= pivot.bits[word]
      sum.isOdd = sum.isOdd !== pivot.isOdd
      judge(sum)
    }
    if ((work += 4 * having.length * words + 10 * sums.length) < WORDS_PER_YIELD) continue
    writer.work += work
    work = 0
    yield
  }
  return [...found.values()]
    .sort((p, q) => p.weight - q.weight || p.members.length - q.members.length)
    .slice(0, MOST_FOUND)
    .map(({ members }) => halfOf(members.map((member) => terms[member])))
}

function popCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555)
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}
