import { square } from '../../test/splices/designs.ts'
import { type App, expect, type HostName, test } from '../harness/index.ts'
import { scattered } from './designs.ts'
import { Editor } from './editor.ts'

async function askForSplices(app: App, editor: Editor, host: HostName): Promise<void> {
  if (host === 'desktop')
    return app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()!.getMenuItemById('place.splices')!.click(),
    )
  await editor.button('Place').click()
  await editor.menuItem('Add splices…')
}

test('shows what splices save, adds them, and one Undo takes them back', async ({ app, host }) => {
  const editor = await Editor.open(app, { design: square() })
  const pins = editor.page.getByRole('tab', { name: 'Pins' })
  await editor.solved('30.00 mm')
  await askForSplices(app, editor, host)
  await expect(editor.dialog).toContainText('2 splices save 2.679 mm (8.9%).')
  await editor.button('Add splices').click()
  await editor.solved('27.32 mm')
  await expect(pins).toContainText('6')
  await expect(editor.page.getByText(/splices where they stand/).first()).toBeVisible()

  await editor.press('ControlOrMeta+z')
  await editor.solved('30.00 mm')
  await expect(pins).toContainText('4')
})

test('shows how far the placing has come, and can be cancelled', async ({ app, host }) => {
  const editor = await Editor.open(app, { design: scattered(990, [{ kind: 'noCrossings' }]) })
  await editor.solved()
  await askForSplices(app, editor, host)
  await expect(editor.dialog.getByRole('progressbar', { name: 'Placing splices' })).toBeVisible()
  await editor.button('Cancel').click()
  await expect(editor.dialog).toBeHidden()
  await expect(editor.page.getByRole('tab', { name: 'Pins' })).toContainText('990')
})
