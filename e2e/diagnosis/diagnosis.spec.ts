import { checkLayout } from '../../src/constraints/violations.ts'
import { kicadBoard, kicadFootprint, kicadPad } from '../../test/formats/support.ts'
import { scattered, star } from '../editor/designs.ts'
import { Editor } from '../editor/editor.ts'
import { expect, test } from '../harness/index.ts'

test('a clash is explained, one click mends it, and the costs are shown', async ({ app }) => {
  const design = star([
    { kind: 'noCrossings' },
    { kind: 'maxDegree', max: 2 },
    { kind: 'wireLength', max: 20, name: '<b>Reel</b>' },
  ])
  const editor = await Editor.open(app, { design })
  const clash = editor.page.getByRole('list', { name: 'Constraints that clash' }).getByRole('listitem')
  await expect(editor.verdict).toHaveText('No wiring can meet these')
  await expect(editor.page.getByTestId('reason')).not.toBeEmpty()
  await expect(clash).toHaveText([/^\s*At most 2 wires a pin/, /^\s*<b>Reel<\/b>\s+Wires of at most 20 mm/])
  await editor.expectAccessible()

  await editor.button(/^Apply: .*at most 29 mm/).click()
  await editor.solved('68.28 mm')

  await editor.button('What each constraint costs').click()
  const costs = editor.page.getByRole('list', { name: 'Cost of each constraint' }).getByRole('listitem')
  await expect(costs).toHaveText([
    /At most 2 wires a pin\s+\+8.28 mm/,
    /No crossings\s+nothing/,
    /29 mm.*nothing/,
  ])
  await editor.expectAccessible()

  await editor.press('ControlOrMeta+z')
  await editor.button('Switch off at most 2 wires a pin').click()
  await editor.solved('60.00 mm')
})

test('two separate clashes are mended one after the other', async ({ app }) => {
  const design = star([
    { kind: 'wireLength', max: 5 },
    { kind: 'maxDegree', max: 1 },
  ])
  const editor = await Editor.open(app, { design })
  await expect(editor.page.getByTestId('reason')).toContainText('needs 3 wires')
  await expect(editor.page.getByText('Other constraints clash too')).toBeVisible()
  await expect(editor.button(/^Apply/)).toHaveCount(0)
  await editor.button('Switch off at most 1 wire a pin').click()

  await expect(editor.page.getByTestId('reason')).toContainText('each is longer than 5 mm')
  await editor.button(/^Apply: .*at most 20 mm/).click()
  await editor.solved('60.00 mm')
})

test('an imported board that a spacing leaves unwirable takes jumpers in one click, and is exported', async ({
  app,
}) => {
  // Two headers face each other, with their first two pins swapped.
  const header = (nets) =>
    nets.map((net, i) => kicadPad(i + 1, `0 ${8 * i}`, `(net ${net} "D${net}")`)).join('\n')
  const board = kicadBoard(
    kicadFootprint('J1', '100 50', header([1, 2, 3])) + kicadFootprint('J2', '115 50', header([2, 1, 3])),
  )
  const editor = await Editor.open(app, { file: app.write('swap.kicad_pcb', board) })
  const { page } = editor
  await editor.solved('49.00 mm')
  await editor.addConstraint('Spacing between wires')
  await editor.type('Distance', '1')
  await expect(editor.verdict).toHaveText('No wiring can meet these')
  await expect(page.getByTestId('reason')).toContainText('cannot avoid each other')
  const remedy = editor.list('Ways to wire it').getByRole('button').first()
  await expect(remedy).toHaveText('Allow jumpers')
  await editor.expectAccessible()

  await remedy.click()
  await expect(editor.verdict).toHaveText('Cheapest possible')
  await expect(page.getByTestId('make-up')).toHaveText('49.00 mm in 3 wires · 1 jumper')
  await editor.press('ControlOrMeta+z')
  await expect(editor.verdict).toHaveText('No wiring can meet these')
  await remedy.click()
  await editor.solved('49.00 mm')

  const { design, chosen } = await editor.exportJson(app)
  expect(chosen.details.filter(({ jumper }) => jumper)).toHaveLength(1)
  expect(chosen.cost).toBeCloseTo(49 + design.jumperCost, 9)
  expect(checkLayout(design, chosen)).toEqual([])
})

test('a search that is slow to find any layout offers a way out meanwhile', async ({ app }) => {
  const design = scattered(60, [
    { kind: 'maxDegree', max: 2 },
    { kind: 'noCrossings' },
    { kind: 'wireLength', min: 33 },
  ])
  const editor = await Editor.open(app, { design })
  await expect(editor.page.getByRole('heading', { name: 'No need to wait' })).toBeVisible({ timeout: 40_000 })
  await expect(editor.verdict).toHaveText('Searching…')
  await editor.list('Ways to wire it').getByRole('button', { name: 'Allow jumpers' }).click()
  await expect(editor.page.getByTestId('make-up')).toContainText('in 59 wires', { timeout: 30_000 })
})
