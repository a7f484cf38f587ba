import { Editor } from '../editor/editor.ts'
import { expect, test } from '../harness/index.ts'

const [EAST, NORTH] = [512_000.25, 6_123_000.25]
/** Two rows of three turbines, between two substations. */
const PLACES = {
  West: [0, 0],
  East: [4000, 0],
  T1: [1000, 0],
  T2: [1000, 1000],
  T3: [1000, 2000],
  T4: [3000, 0],
  T5: [3000, 1000],
  T6: [3000, 2000],
}
const TABLE = Object.entries(PLACES).map(([id, [x, y]]) => [id, EAST + x, NORTH + y].join('\t'))
const at = (id) => [EAST + PLACES[id][0], -(NORTH + PLACES[id][1])]

test('a site with two substations is cabled, from the start screen to its drawing', async ({ app }) => {
  const editor = await Editor.open(app, { start: 'Site', size: { width: 1024, height: 700 } })
  const { page, dialog } = editor

  await test.step('positions are pasted from a spreadsheet', async () => {
    await editor.paste(['Name\tEasting\tNorthing', ...TABLE].join('\n'))
    await dialog.getByRole('button', { name: /^(Import|Add)/ }).click()
    await editor.solved()
  })

  await test.step('each substation gets its own turbines', async () => {
    await editor.makeSource(at('West'), { Branches: '2', 'Pins on each': '5' })
    await editor.makeSource(at('East'), { Branches: '2' })
    await editor.solved('6,000.00 m')
  })

  await test.step('cables are pasted, and a bad table is refused with its line', async () => {
    await editor.button('Cables…').click()
    await editor.paste('Light\t2\t100\nHeavy\t-4\t150')
    await expect(dialog.getByRole('alert')).toContainText('line 2: the capacity')
    await editor.paste('Cable\tTurbines\tPrice per m\nLight\t2\t100\nHeavy\t4\t150')
    await editor.expectAccessible()
    await editor.button('Use these cables').click()
    await expect(editor.verdict).toHaveText('Cheapest possible')
    await expect(editor.properties.getByRole('status')).toHaveText('The largest cable allows only 4.')
  })

  await test.step('the table shows northings whole, and takes a load', async () => {
    await editor.tab('Pins')
    const northing = page.getByLabel('Y of T3')
    await expect(northing).toHaveValue('6125000.25')
    expect(await northing.evaluate((field) => field.scrollWidth - field.clientWidth)).toBe(0)
    const [load, canvas] = [
      await page.getByLabel('Load of T3').boundingBox(),
      await editor.canvas.boundingBox(),
    ]
    expect(load!.x + load!.width).toBeLessThan(canvas!.x)
    await editor.type('Load of T3', '2', page)
    await editor.solved()
  })

  await test.step('the exports have the cables, and the coordinates of the table', async () => {
    const { chosen } = await editor.exportJson(app)
    // West: 2 km heavy and 1 km light. East takes its second branch, to do with light cable alone.
    expect(chosen.cost).toBeCloseTo(400_000 + (2 + Math.SQRT2) * 100_000)
    expect(await editor.exported(app, 'DXF')).toMatch(/\n10\n512000.25\n20\n6123000.25\n/)
  })
})
