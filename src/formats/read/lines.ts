import { fault } from './reading.ts'

// Far more than a file within the limit on pins needs, and few enough to read in a moment.
const MOST_LINES = 500_000
const LONGEST_LINE = 100_000

const LF = 10
const CR = 13

export interface Line {
  /** From 1. */
  number: number
  text: string
}

function endsLine(text: string, at: number): boolean {
  const code = text.charCodeAt(at)
  return code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)
}

/** The lines that are not blank, with any mix of line endings. */
export function* linesOf(text: string): Generator<Line> {
  const lineEnd = /[\r\n]|$/g
  let number = 1
  let count = 0
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at)
    if (code === LF || code === CR) {
      if (endsLine(text, at++)) number++
      continue
    }
    lineEnd.lastIndex = at
    const end = lineEnd.exec(text)!.index
    if (end - at > LONGEST_LINE)
      throw fault(`line ${number}`, `it is longer than the limit of ${LONGEST_LINE} characters`)
    if (++count > MOST_LINES)
      throw fault(`line ${number}`, `the file is longer than the limit of ${MOST_LINES} lines`)
    const line = text.slice(at, end)
    if (/\S/.test(line)) yield { number, text: line }
    at = end
  }
}

/** "line 3, column 14" */
export function placeAt(text: string, offset: number): string {
  let line = 1
  let start = 0
  for (let at = 0; at < offset; at++) {
    if (text.charCodeAt(at) > CR || !endsLine(text, at)) continue
    line++
    start = at + 1
  }
  return `line ${line}, column ${offset - start + 1}`
}

export function endsWithLineBreak(text: string): boolean {
  return /[\r\n]\s*$/.test(text.slice(-100))
}
