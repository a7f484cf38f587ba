import type { Design, Layout } from '../../design/types.ts'
import type { Job } from './job.ts'

function indented(lines: string[], [open, close]: string, indent: string): string {
  if (lines.length === 0) return open + close
  return `${open}\n${lines.map((line) => `${indent}  ${line}`).join(',\n')}\n${indent}${close}`
}

function fields(object: object, indent: string): string {
  const inner = `${indent}  `
  const write = (value: unknown): string => {
    if (Array.isArray(value))
      return indented(
        value.map((item) => JSON.stringify(item)),
        '[]',
        inner,
      )
    return typeof value === 'object' ? fields(value!, inner) : JSON.stringify(value)
  }
  const entries = Object.entries(object).filter(([, value]) => value !== undefined)
  return indented(
    entries.map(([name, value]) => `${JSON.stringify(name)}: ${write(value)}`),
    '{}',
    indent,
  )
}

/** A design file with one pin, constraint or wire a line, so that it reads and compares well. */
export function designJson(design: Design, chosen?: Layout & { standing?: string }): string {
  return `${fields({ ...design, chosen }, '')}\n`
}

export function writeJson({ design, layout: { length, cost, wires, details }, standing }: Job): string {
  return designJson(design, { length, cost, standing, wires, details })
}
