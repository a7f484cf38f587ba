// A layout in a row of `layouts` or `choices`. The column `wires` holds its list of wires or, if it has a cost
// and details too, an object of all three. So rows from before there were routes read as they are, read-only too.
import type { Layout, Wire } from '../../src/design/types.ts'
import type { Connection } from './connection.ts'

export interface LayoutRow {
  length: number
  wires: string
}

export function wiresColumn({ cost, wires, details }: Layout): string {
  return JSON.stringify(details ? { cost, wires, details } : wires)
}

export function layoutFromRow(db: Connection, { length, wires }: LayoutRow): Layout {
  const stored = db.parse<Wire[] | Omit<Layout, 'length'>>(wires)
  return Array.isArray(stored) ? { length, wires: stored } : { length, ...stored }
}
