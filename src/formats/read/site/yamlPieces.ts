// Parses YAML within the limits. The library's syntax tree takes longer to keep than to make, so the finished
// items of open lists and maps are composed and handed over a piece at a time, in the order of the file.
import { Composer, CST, type Document, isPair, isScalar, Lexer, Parser } from 'yaml'
import type { YAMLMap, YAMLSeq } from 'yaml'
import { LIMITS } from '../../../board/limits.ts'
import { terminalText } from '../../terminalText.ts'
import { placeAt } from '../lines.ts'
import { fault } from '../reading.ts'

/** Words, signs and runs of blanks: as many as are parsed in about a second. */
const MOST_TOKENS = 400_000
/** The library unfolds text a line at a time, and undoes escapes a character at a time. */
const MOST_FOLDED_LINES = 200_000
const MOST_ESCAPED_TEXT = 1_000_000
const TOKENS_IN_A_PIECE = 1000
const MOST_PIECES_AT_ONCE = 12
const MOST_DIRECTIVES = 20
/** Stands in a flow for the items that were taken, so that the next one may begin with its comma. */
const FILLER: CST.FlowScalar = { type: 'scalar', source: '~', offset: -1, indent: 0 }

type Open = CST.BlockMap | CST.BlockSequence | CST.FlowCollection
type ErrorSource = number | number[] | { offset: number }

function sign(type: CST.SourceToken['type'], source: string, offset = 0): CST.SourceToken {
  return { type, source, offset, indent: 0 }
}

/** The items of a piece, or of what was left of its list or map. All of these start at the same offset. */
export function itemsOf<Item>({ items }: { items: Item[] }): Item[] {
  const first = isPair(items[0]) ? items[0].key : items[0]
  return isScalar(first) && first.range?.[0] === FILLER.offset ? items.slice(1) : items
}

/** Takes all items but the last, to which the parser may yet add. */
function takeFinished(open: Open, offset: number): Open | undefined {
  const finished = open.items.length - 1
  if (finished < 1 || (finished === 1 && open.items[0].key === FILLER)) return undefined
  if (open.type === 'flow-collection') {
    const items = open.items.splice(0, finished, { start: [], key: FILLER, sep: [] })
    const end = open.start.source === '[' ? sign('flow-seq-end', ']') : sign('flow-map-end', '}')
    // Only the last item of a flow may be empty, so none of these must seem to be the last.
    return { ...open, items: [...items, { start: [] }], end: [end] }
  }
  const piece = { ...open, items: open.items.splice(0, finished) } as Open
  // A key's length is limited, and is counted from the token before it.
  const [next] = open.items
  if (next.start.length === 0) next.start.push(sign('space', '', next.key?.offset ?? offset))
  return piece
}

export class YamlPieces {
  private readonly text: string
  private readonly visit: (piece: YAMLMap | YAMLSeq) => void
  private readonly parser = new Parser()
  private readonly directives: CST.Token[] = []
  private foldedLines = 0
  private escapedText = 0

  constructor(text: string, visit: (piece: YAMLMap | YAMLSeq) => void) {
    this.text = text
    this.visit = visit
  }

  /** Each without the pieces that `visit` was given. */
  documents(): Generator<Document.Parsed> {
    return this.compose(this.tokens())
  }

  private notYaml(offset: number, cause: string): Error {
    return fault(placeAt(this.text, offset), `this is not valid YAML: ${terminalText(cause.slice(0, 120))}`)
  }

  private tooLong(limit: string): Error {
    const place = placeAt(this.text, Math.min(this.parser.offset, this.text.length))
    return fault(place, `the YAML is longer than the limit of ${limit}; leave out the wind data`)
  }

  /** Stops at the first fault. Left to itself, the composer collects them all, which may be millions. */
  private *compose(tokens: Iterable<CST.Token>): Generator<Document.Parsed> {
    let first: Error | undefined
    const onError = (at: ErrorSource, _code: string, message: string, isWarning?: boolean): void => {
      if (isWarning) return
      const offset = typeof at === 'number' ? at : Array.isArray(at) ? at[0] : at.offset
      throw (first ??= this.notYaml(offset, message))
    }
    const composer = new Composer({ uniqueKeys: false })
    Object.assign(composer, { onError })
    for (const document of composer.compose(tokens, true, this.text.length)) {
      for (const { pos, code, message } of document.errors) onError(pos, code, message)
      yield document
    }
  }

  private *tokens(): Generator<CST.Token> {
    const { parser, directives } = this
    let count = 0
    let isBare = false
    for (const lexeme of new Lexer().lex(this.text)) {
      for (const token of parser.next(lexeme.length > 2 ? this.measured(lexeme, isBare) : lexeme)) {
        if (token.type === 'error') throw this.notYaml(token.offset, token.message)
        if (token.type === 'directive' && directives.length < MOST_DIRECTIVES) directives.push(token)
        yield token
      }
      isBare = lexeme === CST.SCALAR
      if (++count > MOST_TOKENS) throw this.tooLong(`${MOST_TOKENS} words and signs`)
      if (parser.stack.length > LIMITS.nesting) {
        const place = placeAt(this.text, parser.offset)
        throw fault(place, `the nesting is deeper than the limit of ${LIMITS.nesting} levels`)
      }
      if (count % TOKENS_IN_A_PIECE === 0) this.handOverFinished()
    }
    yield* parser.end()
  }

  /** Counts a token's text against the limits. Single quotes are far quicker, where they mean the same. */
  private measured(lexeme: string, isBare: boolean): string {
    for (let at = lexeme.indexOf('\n'); at >= 0; at = lexeme.indexOf('\n', at + 1))
      if (++this.foldedLines > MOST_FOLDED_LINES) throw this.tooLong(`${MOST_FOLDED_LINES} lines of text`)
    if (isBare || lexeme[0] !== '"') return lexeme
    if (/^"[^"'\\]*"$/.test(lexeme)) return `'${lexeme.slice(1, -1)}'`
    if ((this.escapedText += lexeme.length) > MOST_ESCAPED_TEXT)
      throw this.tooLong(`${MOST_ESCAPED_TEXT} characters of text with escapes`)
    return lexeme
  }

  /** The outermost first, as its items come first in the file. */
  private handOverFinished(): void {
    let left = MOST_PIECES_AT_ONCE
    for (const open of this.parser.stack) {
      const piece = 'items' in open && takeFinished(open, this.parser.offset)
      if (piece) this.handOver(piece)
      if (piece && --left === 0) return
    }
  }

  private handOver(piece: Open): void {
    const closer = new Parser()
    const start = [sign('doc-start', '---'), sign('newline', '\n')]
    closer.stack.push({ type: 'document', offset: 0, start }, piece)
    const [{ contents }] = this.compose([...this.directives, ...closer.end()])
    this.visit(contents as YAMLMap | YAMLSeq)
  }
}
