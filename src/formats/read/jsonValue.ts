// The values of checked JSON. `JSON.parse` takes seconds over a million different names, so the parts of a long
// list or object are built only when a reader asks for them, and a reader stops at its first fault.
import { indexJson, type JsonIndex, stringBetween } from './jsonSyntax.ts'
import type { Fields } from './parsed.ts'

/** In characters. */
const LONGEST_BUILT_AT_ONCE = 2000

export class JsonFile {
  private readonly index: JsonIndex

  /** Throws an `InputError` if the text is not JSON, or is past a limit. */
  constructor(text: string) {
    this.index = indexJson(text)
  }

  /** The names of the outermost fields; nothing if the file is a list. */
  get fieldNames(): string[] | undefined {
    if (this.first(0) === '[') return undefined
    return this.first(0) === '{' ? this.members(0).map((name) => this.string(name)) : []
  }

  /** With `wanted`, objects have only the fields whose names match it. */
  value(wanted?: RegExp): unknown {
    return this.build(0, wanted)
  }

  private first(number: number): string {
    return this.index.text[this.index.starts[number]]
  }

  /** A list's items, or an object's names. */
  private members(number: number): number[] {
    const step = Number(this.first(number) === '{')
    const { skips } = this.index
    const members: number[] = []
    for (let at = number + 1; at < skips[number]; at = skips[at + step] || at + step + 1) members.push(at)
    return members
  }

  private string(number: number): string {
    const { text, starts, ends } = this.index
    return stringBetween(text, starts[number], ends[number])
  }

  /** A long object's fields are getters, and a long list is a proxy. Neither keeps what it builds. */
  private build(number: number, wanted: RegExp | undefined): unknown {
    const { text, starts, ends } = this.index
    const first = this.first(number)
    if (first === '"') return this.string(number)
    const written = text.slice(starts[number], ends[number])
    const isLong = written.length > LONGEST_BUILT_AT_ONCE
    if (first === '{' && (isLong || wanted)) return this.object(number, wanted, isLong)
    if (first === '[' && (isLong || wanted) && (written.includes('"') || written.includes('{')))
      return this.list(number, wanted, isLong)
    return JSON.parse(written)
  }

  private list(number: number, wanted: RegExp | undefined, waits: boolean): unknown[] {
    const items = this.members(number)
    const build = (item: number): unknown => this.build(item, wanted)
    // A list of texts may be kept as it is, so it must be a real one.
    if (!waits || items.every((item) => this.first(item) === '"')) return items.map(build)
    // Far quicker than a trap for each item.
    const iterate = function* (): Generator<unknown> {
      for (const item of items) yield build(item)
    }
    return new Proxy(items, {
      get(_, key) {
        if (key === Symbol.iterator) return iterate
        const item = Reflect.get(items, key)
        return key !== 'length' && typeof item === 'number' ? build(item) : item
      },
    })
  }

  private object(number: number, wanted: RegExp | undefined, waits: boolean): Fields {
    const fields: Fields = {}
    for (const member of this.members(number)) {
      const name = this.string(member)
      if (wanted && !wanted.test(name)) continue
      if (waits)
        Object.defineProperty(fields, name, {
          enumerable: true,
          get: () => this.build(member + 1, wanted),
        })
      else fields[name] = this.build(member + 1, wanted)
    }
    return fields
  }
}
