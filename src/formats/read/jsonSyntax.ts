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
const UNICODE_ESCAPE = /u[0-9a-fA-F]{4}/y

/**
 * Checks JSON without building it, so that a file past a limit costs no memory. Unlike `JSON.parse`, it names
 * the line and column on every runtime, and refuses a repeated field, of which one would be dropped.
 */
class JsonChecker {
  private readonly text: string
  private at = 0
  private values = 0

  constructor(text: string) {
    this.text = text
  }

  check(): void {
    this.value(1)
    if (this.peek()) throw this.expected('the end of the file')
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
    if (++this.values > MOST_VALUES)
      throw this.fault(`there are more values than the limit of ${MOST_VALUES}`)
    if (first === '"') this.string()
    else if (first === '{') this.object(depth)
    else if (first === '[') this.list(depth, field)
    else if (!this.skip(LITERAL)) throw this.expected('a value')
  }

  private items(depth: number, close: string, item: (count: number) => void): void {
    if (depth > LIMITS.nesting)
      throw this.fault(`the nesting is deeper than the limit of ${LIMITS.nesting} levels`)
    this.at++
    if (this.take(close)) return
    let count = 0
    do item(++count)
    while (this.take(','))
    if (!this.take(close)) throw this.expected(`"," or "${close}"`)
  }

  private list(depth: number, field: string): void {
    const limit = (depth === 2 && LIST_LIMITS.get(field)) || Infinity
    this.items(depth, ']', (count) => {
      this.value(depth + 1)
      if (count > limit) throw this.fault(`there are more ${field} than the limit of ${limit}`)
    })
  }

  private object(depth: number): void {
    const fields = new Set<string>()
    this.items(depth, '}', (count) => {
      if (this.peek() !== '"') throw this.expected('the name of a field, in double quotes')
      if (count > MOST_FIELDS) throw this.fault(`there are more fields than the limit of ${MOST_FIELDS}`)
      const start = this.at
      this.string()
      if (this.at - start > LONGEST_FIELD_NAME) throw this.fault('no field has so long a name', start)
      const written = this.text.slice(start + 1, this.at - 1)
      const field: string = written.includes('\\') ? JSON.parse(`"${written}"`) : written
      if (fields.has(field)) throw this.fault(`the field ${quote(field)} is given twice`, start)
      fields.add(field)
      if (!this.take(':')) throw this.expected('":"')
      this.value(depth + 1, field)
    })
  }

  private string(): void {
    const { text } = this
    for (let at = this.at + 1; ; at++) {
      const code = text.charCodeAt(at)
      if (code === QUOTE) {
        this.at = at + 1
        return
      }
      if (code === BACKSLASH) {
        UNICODE_ESCAPE.lastIndex = ++at
        if (at >= text.length || '"\\/bfnrt'.includes(text[at]) || UNICODE_ESCAPE.test(text)) continue
        throw this.fault('a backslash in text must be doubled', at - 1)
      }
      if (code >= 32) continue
      this.at = at
      throw this.expected('a closing quotation mark')
    }
  }
}

export function parseJson(text: string): unknown {
  new JsonChecker(text).check()
  return JSON.parse(text)
}
