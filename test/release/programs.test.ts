// What the first release gave a program, today's Spanwire gives it too. It may give more.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { packageRoot } from '../../main/paths.ts'
import { CLI } from '../platform/support/processes.ts'
import { scratchFolder } from '../platform/support/scratch.ts'
import { flagsOf, useCommandLine, useLibrary } from './program.ts'

const released = JSON.parse(readFileSync(join(packageRoot, 'test/fixtures/release-17c0fdb.json'), 'utf8'))

test('the library loads with require(), gives the same answers, and resumes blocks that the release saved', () => {
  expect(useLibrary(join(packageRoot, 'src/index.ts'), released.paused)).toMatchObject(released.library)
})

test('every flag is still there, with its choices', async () => {
  expect(await flagsOf(CLI, scratchFolder())).toMatchObject(released.flags)
})

test('exit codes, JSON, SVG attributes and cut-list columns are the same', async () => {
  expect(await useCommandLine(CLI, scratchFolder())).toMatchObject(released.commandLine)
})
