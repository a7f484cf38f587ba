import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { scratchDatabase } from './scratch.ts'

export const FIXTURES = join(import.meta.dirname, '../../fixtures/databases')

/** The path of a scratch copy of a fixture's database. */
export function unpacked(name) {
  const path = scratchDatabase()
  writeFileSync(path, gunzipSync(readFileSync(join(FIXTURES, `${name}.db.gz`))))
  return path
}
