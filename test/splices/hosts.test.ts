import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scatteredDesign } from '../../bench/search/designs.ts'
import { CLI, start } from '../platform/support/processes.ts'
import { scratchFolder } from '../platform/support/scratch.ts'
import { openWindow, startService } from '../platform/support/windows.ts'
import { square } from './designs.ts'

async function splice(design, ...flags) {
  const cwd = scratchFolder()
  writeFileSync(join(cwd, 'a.json'), JSON.stringify(design))
  const { code, stdout, stderr } = await start(process.execPath, [CLI, 'splice', 'a.json', ...flags], { cwd })
    .ended
  return { code, stderr, design: stdout && JSON.parse(stdout) }
}

test('`splice` prints the design with splices, and places them afresh', async () => {
  const wires = ['AB', 'BC', 'CD'].map((wire) => [...wire])
  const first = await splice({ ...square(), chosen: { length: 30, wires } })
  expect(first.code).toBe(0)
  expect(first.stderr).toMatch(/a\.json: chosen: .* left out\n2 splices save 2\.679 mm/)
  expect(first.design).toEqual({ ...square(), pins: expect.arrayContaining(square().pins) })
  expect(first.design.pins.slice(4)).toMatchObject(Array(2).fill({ splice: true, load: 0 }))

  const again = await splice(first.design, '--afresh', '--min-saving', '3', '--routing', 'bent')
  expect(again).toEqual({
    code: 0,
    stderr: 'No place was found where a splice saves 3 mm.\n',
    design: { ...square(), routing: 'bent' },
  })
})

test('`splice` names a net that is not there', async () => {
  expect(await splice(square(), '--splice-net', 'GND')).toEqual({
    code: 2,
    stderr: 'spanwire: a.json: there is no net "GND"\n',
    design: '',
  })
})

test('the service tells a window how far it has come, and can be cancelled', async () => {
  const { api, next } = openWindow(startService())
  const ended = api.proposeSplices(scatteredDesign(5000, 1, []), {}).catch((error) => error)
  await next(({ type }) => type === 'splicing')
  await api.cancelSplices()
  expect(await ended).toMatchObject({ code: 'cancelled' })
  expect((await api.proposeSplices(square(), { minSaving: 0.1 })).splices).toHaveLength(2)
})
