import { LIMITS } from '../../../board/limits.ts'
import { placeAt } from '../lines.ts'
import { fault } from '../reading.ts'

/** `(name atom ... (child ...) ...)` */
export interface List {
  name: string
  atoms: readonly string[]
  lists: readonly List[]
  line: number
}

const [LF, CR, SPACE, QUOTE, OPEN, CLOSE, BACKSLASH] = Array.from('\n\r "()\\', (character) =>
  character.charCodeAt(0),
)
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
// Several times what a board at the limit on pins needs.
const MOST_TOKENS = 6_000_000
const MOST_TOKENS_IN_AN_ITEM = 600_000
/** A real board has nearly three tokens for each list that is built. */
const MOST_LISTS = 2_200_000
/** In tokens. The lists of a larger item stay in memory for long, and so count for more, but for a polygon's corners. */
const LARGE_ITEM = 20_000
const LONGEST_ATOM = 10_000
const NONE: readonly never[] = []

/** The end of a stack, as an array of just that size: one that grows by `push` takes several times the memory. */
function takeFrom<Item>(stack: Item[], start: number): readonly Item[] {
  return stack.length === start ? NONE : stack.splice(start)
}

/**
 * Gives each child of the file's one outer list to `visit`, as soon as it ends. Only lists with a `wanted`
 * name are built: most of a board is tracks and filled zones, which are passed over without using memory.
 */
export function readItems(text: string, wanted: Set<string>, visit: (item: List) => void): void {
  const open: { name: string; line: number; firstAtom: number; firstList: number }[] = []
  // What the open lists hold so far.
  const atoms: string[] = []
  const lists: List[] = []
  let built = 0
  let depth = 0
  let line = 1
  let tokens = 0
  let tokensBeforeItem = 0
  let ended = false

  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code <= SPACE) {
      if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) line++
      continue
    }
    if (ended) throw fault(placeAt(text, at), 'there is more text after the end of the board')
    const isBuilding = open.length === depth
    if (code === CLOSE) {
      ended = --depth <= 0
      if (isBuilding && !ended) {
        const { name, line, firstAtom, firstList } = open.pop()!
        const list = { name, atoms: takeFrom(atoms, firstAtom), lists: takeFrom(lists, firstList), line }
        if (depth === 1) visit(list)
        else lists.push(list)
      }
      if (depth === 1) tokensBeforeItem = tokens
      continue
    }
    if (code === OPEN && ++depth > LIMITS.nesting) {
      throw fault(placeAt(text, at), `the nesting is deeper than the limit of ${LIMITS.nesting} levels`)
    }
    const start = at
    if (code === QUOTE) at = closingQuote(text, at)
    if (!isBuilding) continue

    if (++tokens > MOST_TOKENS || tokens - tokensBeforeItem > MOST_TOKENS_IN_AN_ITEM || built > MOST_LISTS) {
      throw fault(`line ${line}`, 'the board holds more items than the limit allows')
    }
    if (code !== QUOTE) at = atomEnd(text, at + 1) - 1
    if (code === OPEN) {
      const name = text.slice(start + 1, at + 1)
      if (depth > 1 && !wanted.has(name)) continue
      open.push({ name, line, firstAtom: atoms.length, firstList: lists.length })
      built += tokens - tokensBeforeItem > LARGE_ITEM && name !== 'xy' ? 5 : 1
    } else if (depth > 1) {
      const atom = text.slice(start, Math.min(at + 1, start + LONGEST_ATOM))
      const value = code === QUOTE ? unquote(atom) : atom
      atoms.push(value)
      // Each escape takes as long as several tokens.
      if (code === QUOTE) tokens += 4 * (atom.length - 2 - value.length)
    }
  }
  if (!ended) throw fault(`line ${line}`, 'the file is cut short: it ends before its brackets close')
}

function closingQuote(text: string, opening: number): number {
  for (let at = opening + 1; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) return at
    if (code === LF) break
    if (code === BACKSLASH) at++
  }
  throw fault(placeAt(text, opening), 'a quotation mark is never closed: the file is damaged or cut short')
}

function atomEnd(text: string, from: number): number {
  for (let at = from; ; at++) {
    const code = text.charCodeAt(at)
    if (!(code > SPACE) || code === OPEN || code === CLOSE) return at
  }
}

function unquote(atom: string): string {
  const text = atom.slice(1, -1)
  return !text.includes('\\')
    ? text
    : text.replace(/\\(.)/g, (_, character) => ESCAPES[character] ?? character)
}

export function child(list: List, name: string): List | undefined {
  return list.lists.find((item) => item.name === name)
}
