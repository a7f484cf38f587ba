import { square } from '../../test/splices/designs.ts'
import { expect, test } from '../harness/index.ts'
import { Editor } from './editor.ts'

test('heeds the least saving, places splices afresh and removes them', async ({ app }) => {
  const editor = await Editor.open(app, { design: square() })
  const dialog = editor.page.getByRole('dialog', { name: 'Add splices' })
  const place = async (item) => {
    await editor.button('Place').click()
    await editor.menuItem(item)
  }
  await editor.solved('30.00 mm')

  await place('Add splices…')
  await expect(dialog).toContainText('2 splices save 2.679 mm (8.9%).')
  await editor.expectAccessible()
  await editor.type('Each must save at least', '3', dialog)
  await expect(dialog).toContainText('No place was found where a splice saves 3 mm.')
  await expect(editor.button('Add splices')).toBeDisabled()
  await editor.type('Each must save at least', '0.1', dialog)
  await expect(dialog).toContainText('Each is proven to save at least 0.1 mm.')
  await editor.button('Add splices').click()
  await editor.solved('27.32 mm')

  await editor.drag([10, 10], [10, 12.7])
  await place('Add splices…')
  await expect(dialog.getByLabel('Replace the 2 splices there now')).toBeChecked()
  await editor.button('Replace splices').click()
  await editor.solved()
  expect((await editor.exportJson(app)).design.pins.filter(({ splice }) => splice)).toHaveLength(2)

  await place('Remove splices')
  expect((await editor.exportJson(app)).design.pins.map(({ id }) => id)).toEqual(['A', 'B', 'C', 'D'])
})
