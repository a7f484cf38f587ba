import { LIMITS } from '../../board/limits.ts'
import { placeAt } from './lines.ts'
import { fault, quote } from './reading.ts'

// Parsed, each value takes tens of bytes, however short its text. A design at every other limit has fewer.
const MOST_VALUES = 2_000_000
const MOST_FIELDS = 1000
const LONGEST_FIELD_NAME = 1000
const LIST_LIMITS = new Map<string, number>([
  ['pins', LIMITS.pins],
  ['constraints', LIMITS.constraints],
])

const SPACE = /[ \t\r\n]*/y
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y
const QUOTE = 34
const BACKSLASH = 92
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y
/** A piece at a time, as each step takes room on the pattern's stack. */
const ESCAPED_TEXT = /(?:\\["\\/bfnrt]|\\u[0-9a-fA-F]{4}|[ !#-[\]-\uffff]){1,1000}/y

/** Where a text's values are, in their order. A field's name counts as the value before its own. */
export interface JsonIndex {
  text: string
  /** Offsets in the text. */
  starts: Int32Array
  ends: Int32Array
  /** For a list or object, the number of the first value after it; else 0. */
  skips: Int32Array
}

/** The text between a pair of quotation marks. */
export function stringBetween(text: string, start: number, end: number): string {
  const written = text.slice(start + 1, end - 1)
  return written.includes('\\') ? JSON.parse(text.slice(start, end)) : written
}

/**
 * Checks JSON without building it, so that a file past a limit costs no memory. Unlike `JSON.parse`, it names
 * the line and column on every runtime, and refuses a repeated field, of which one would be dropped.
 */
class JsonChecker {
  private readonly text: string
  private readonly starts: Int32Array
  private readonly ends: Int32Array
  private readonly skips: Int32Array
  private at = 0
  private values = 0
  private names = 0

  constructor(text: string) {
    this.text = text
    this.starts = new Int32Array(Math.min(text.length, 2 * MOST_VALUES) + 2)
    this.ends = new Int32Array(this.starts.length)
    this.skips = new Int32Array(this.starts.length)
  }

  check(): JsonIndex {
    const { text, starts, ends, skips } = this
    // A file that is a list can only be one of pins.
    this.value(1, 'pins')
    if (this.peek()) throw this.expected('the end of the file')
    return { text, starts, ends, skips }
  }

  private fault(cause: string, at = this.at): Error {
    return fault(placeAt(this.text, at), cause)
  }

  private expected(what: string): Error {
    if (this.at >= this.text.length) return this.fault(`the file ends too soon: expected ${what}`)
    const found = /^(?:[\w.+-]+|[^])/u.exec(this.text.slice(this.at, this.at + 20))![0]
    return this.fault(`expected ${what}, but found ${found === '"' ? 'a quotation mark' : quote(found)}`)
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at
    const found = pattern.test(this.text)
    if (found) this.at = pattern.lastIndex
    return found
  }

  private peek(): string | undefined {
    if (this.text.charCodeAt(this.at) <= 32) this.skip(SPACE)
    return this.text[this.at]
  }

  private take(character: string): boolean {
    const found = this.peek() === character
    if (found) this.at++
    return found
  }

  private value(depth: number, field = ''): void {
    const first = this.peek()
    const number = this.values + this.names
    if (++this.values > MOST_VALUES)
      throw this.fault(`there are more values than the limit of ${MOST_VALUES}`)
    this.starts[number] = this.at
    if (first === '"') this.string()
    else if (first === '{') this.object(depth)
    else if (first === '[') this.list(depth, field)
    else if (!this.skip(LITERAL)) throw this.expected('a value')
    this.ends[number] = this.at
    if (first === '{' || first === '[') this.skips[number] = this.values + this.names
  }

  /** Whether the list or object that opens here has anything in it. */
  private enter(depth: number, close: string): boolean {
    if (depth > LIMITS.nesting)
      throw this.fault(`the nesting is deeper than the limit of ${LIMITS.nesting} levels`)
    this.at++
    return !this.take(close)
  }

  private goesOn(close: string): boolean {
    if (this.take(',')) return true
    if (this.take(close)) return false
    throw this.expected(`"," or "${close}"`)
  }

  private list(depth: number, field: string): void {
    if (!this.enter(depth, ']')) return
    const limit = (depth <= 2 && LIST_LIMITS.get(field)) || Infinity
    let count = 0
    do {
      this.value(depth + 1)
      if (++count > limit) throw this.fault(`there are more ${field} than the limit of ${limit}`)
    } while (this.goesOn(']'))
  }

  private object(depth: number): void {
    if (!this.enter(depth, '}')) return
    const fields = new Set<string>()
    do {
      if (this.peek() !== '"') throw this.expected('the name of a field, in double quotes')
      const count = fields.size
      if (count === MOST_FIELDS) throw this.fault(`there are more fields than the limit of ${MOST_FIELDS}`)
      const start = this.at
      this.string()
      if (this.at - start > LONGEST_FIELD_NAME) throw this.fault('no field has so long a name', start)
      const number = this.values + this.names++
      this.starts[number] = start
      this.ends[number] = this.at
      const field = stringBetween(this.text, start, this.at)
      if (fields.add(field).size === count)
        throw this.fault(`the field ${quote(field)} is given twice`, start)
      if (!this.take(':')) throw this.expected('":"')
      this.value(depth + 1, field)
    } while (this.goesOn('}'))
  }

  private string(): void {
    this.at++
    do this.skip(PLAIN_TEXT)
    while (this.text.charCodeAt(this.at) === BACKSLASH && this.skip(ESCAPED_TEXT))
    const code = this.text.charCodeAt(this.at)
    if (code === BACKSLASH && ++this.at < this.text.length)
      throw this.fault('a backslash in text must be doubled', this.at - 1)
    if (code !== QUOTE) throw this.expected('a closing quotation mark')
    this.at++
  }
}

export function indexJson(text: string): JsonIndex {
  return new JsonChecker(text).check()
}
