// Records what program.ts gets from a built checkout of the first release, commit 17c0fdb:
//   node test/release/record.ts FOLDER
// Run it only after adding to the program, and never on a later commit.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { flagsOf, pausedSearches, useCommandLine, useLibrary } from './program.ts'

const [library, command] = ['out/lib/index.js', 'bin/spanwire.js'].map((path) =>
  resolve(process.argv[2], path),
)
const folder = mkdtempSync(join(tmpdir(), 'spanwire-release-'))
const paused = pausedSearches(createRequire(import.meta.url)(library))
const recorded = {
  paused,
  library: useLibrary(library, paused),
  flags: await flagsOf(command, folder),
  commandLine: await useCommandLine(command, folder),
}
writeFileSync(
  join(import.meta.dirname, '../fixtures/release-17c0fdb.json'),
  `${JSON.stringify(recorded, null, 1)}\n`,
)
rmSync(folder, { recursive: true })
