// YAML as plain values, within the limits. An alias shares its anchor's value, so none can multiply the work.
import { Composer, type Document, isAlias, isMap, isScalar, isSeq, Lexer, Parser, type CST } from 'yaml'
import { LIMITS } from '../../../board/limits.ts'
import { InputError } from '../../../board/inputError.ts'
import { terminalText } from '../../terminalText.ts'
import { placeAt } from '../lines.ts'
import { type Fields, isFields } from '../parsed.ts'
import { fault, quote } from '../reading.ts'

const MOST_MB = 8
/** Words, signs and runs of blanks: as many as are parsed in about a second. */
const MOST_TOKENS = 400_000
const MOST_MERGED_FIELDS = 100_000

/** `!include FILE`, which is never followed. */
export class Included {
  readonly file: string

  constructor(file: string) {
    this.file = file
  }
}

function notYaml(text: string, offset: number, cause: string): Error {
  return fault(placeAt(text, offset), `this is not valid YAML: ${terminalText(cause.slice(0, 120))}`)
}

function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser()
  let count = 0
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') throw notYaml(text, token.offset, token.message)
      yield token
    }
    const place = (): string => placeAt(text, Math.min(parser.offset, text.length))
    if (++count > MOST_TOKENS)
      throw fault(
        place(),
        `the YAML is longer than the limit of ${MOST_TOKENS} words and signs; leave out the wind data`,
      )
    if (parser.stack.length > LIMITS.nesting)
      throw fault(place(), `the nesting is deeper than the limit of ${LIMITS.nesting} levels`)
  }
  yield* parser.end()
}

/** The first two. The composer makes an `Error` for every fault, and their stack traces would take seconds. */
function documentsOf(text: string): Document.Parsed[] {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  try {
    const [first, second] = new Composer({ uniqueKeys: false }).compose(tokensOf(text), true, text.length)
    return [first, second]
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

export function parseYaml(written: string): { value: unknown; included: string[] } {
  if (written.length > MOST_MB * 2 ** 20)
    throw new InputError(`YAML is limited to ${MOST_MB} MB; leave out the wind data`)
  const text = written.replace(/\r(?!\n)/g, '\n')
  const anchors = new Map<string, unknown>()
  const included: string[] = []
  let merged = 0

  function plain(node: unknown): unknown {
    if (isAlias(node)) {
      if (anchors.has(node.source)) return anchors.get(node.source)
      throw fault(
        placeAt(text, node.range![0]),
        `the alias ${quote(node.source)} has no anchor that ends before it`,
      )
    }
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return undefined
    const value = isScalar(node) ? node.value : isSeq(node) ? node.items.map(plain) : fieldsOf(node.items)
    const result =
      node.tag === '!include' ? new Included(included[included.push(String(node.toString())) - 1]) : value
    if (node.anchor) anchors.set(node.anchor, result)
    return result
  }

  function fieldsOf(pairs: { key: unknown; value: unknown }[]): Fields {
    const fields: Fields = Object.create(null)
    const bases: unknown[] = []
    for (const { key, value } of pairs) {
      const name = isScalar(key) ? String(key.source) : ''
      const place = (): string => placeAt(text, isScalar(key) ? key.range![0] : 0)
      if (name in fields) throw fault(place(), `the field ${quote(name)} is given twice`)
      if (name === '<<') bases.push(plain(value))
      else fields[name] = plain(value)
    }
    for (const base of bases.flat().filter(isFields)) {
      for (const name in base) {
        if (++merged > MOST_MERGED_FIELDS)
          throw new InputError(`aliases merge more fields than the limit of ${MOST_MERGED_FIELDS}`)
        fields[name] ??= base[name]
      }
    }
    return fields
  }

  const [document, second] = documentsOf(text)
  const [error] = document.errors
  if (error) throw notYaml(text, error.pos[0], error.message)
  if (second?.contents && plain(second.contents) !== null)
    throw fault(placeAt(text, second.range[0]), 'a second document begins here; a file can hold only one')
  return { value: plain(document.contents), included }
}
