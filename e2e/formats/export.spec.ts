import { readFileSync } from 'node:fs'
import { designOf } from '../../test/formats/support.ts'
import { Editor } from '../editor/editor.ts'
import { expect, test } from '../harness/index.ts'

const DESIGN = designOf([
  ['+5V', 0, 0],
  ['Ω', 30, 40],
  ['漢', 30, 100],
])

/** Exports from the dialog, after `adjust`, and returns the file's path. */
async function exportAs(app, editor, format, adjust?) {
  await editor.button('Export').click()
  const dialog = editor.page.getByRole('dialog', { name: 'Export' })
  await dialog.getByRole('radio', { name: format }).check()
  await adjust?.(dialog)
  const path = await app.savedFile(() => editor.button(`Export ${format}`).click())
  expect(path).toMatch(new RegExp(`\\.${format.toLowerCase()}$`))
  return path
}

test('each format is exported with its settings, which stay with the design', async ({ app }) => {
  let editor = await Editor.open(app, { design: DESIGN })
  await editor.solved('110.00 mm')
  const content = async (format, adjust?) => readFileSync(await exportAs(app, editor, format, adjust), 'utf8')
  const dismissWarning = async () => {
    await expect(editor.page.getByRole('dialog')).toContainText('cannot be drawn')
    await editor.button('Done').click()
  }

  const csv = await content('CSV', async (dialog) => {
    await dialog.getByLabel('Slack for each wire').fill('-1')
    await editor.button('Export CSV').click()
    await expect(dialog.getByLabel('Slack for each wire')).toBeFocused()
    await dialog.getByLabel('Slack for each wire').fill('1 in')
    await dialog.getByLabel('Strip at each end').fill('3')
    await dialog.getByLabel('Your spreadsheet writes').selectOption('point')
    await editor.expectAccessible()
  })
  expect(csv).toContain(",'+5V,Ω,50,81.4,mm,Proven shortest\r\n,Ω,漢,60,91.4,mm,Proven shortest")

  const svg = await content('SVG', (dialog) => dialog.getByLabel('Mirrored').check())
  expect(svg).toMatch(/data-from="Ω" data-to="漢" data-length="60"[^]*MIRRORED/)
  expect(await content('DXF')).toMatch(/AcDbLine\n10\n-30\n20\n-40\n30\n0\n11\n-30\n21\n-100\n/)
  expect(await content('PNG')).toMatch(/^.PNG/)
  await dismissWarning()
  expect(await content('PDF', (dialog) => dialog.getByLabel('Paper').selectOption('letter'))).toContain(
    '/MediaBox [0 0 612 792]',
  )
  await dismissWarning()

  const json = await exportAs(app, editor, 'JSON')
  expect(JSON.parse(readFileSync(json, 'utf8'))).toMatchObject({ ...DESIGN, chosen: { length: 110 } })
  editor = await Editor.open(app, { file: json })
  await editor.solved('110.00 mm')
  await editor.button('Export').click()
  const dialog = editor.page.getByRole('dialog', { name: 'Export' })
  await expect(dialog.getByRole('radio', { name: 'JSON' })).toBeChecked()
  await dialog.getByRole('radio', { name: 'PDF' }).check()
  await expect(dialog.getByLabel('Slack for each wire')).toHaveValue('25.4')
  await expect(dialog.getByLabel('Paper')).toHaveValue('letter')
  await expect(dialog.getByLabel('Mirrored')).toBeChecked()

  editor = await Editor.open(app, { design: { ...DESIGN, name: 'Another' } })
  await editor.solved('110.00 mm')
  await exportAs(app, editor, 'PDF', async (dialog) => {
    await expect(dialog.getByLabel('Paper')).toHaveValue('letter')
    await expect(dialog.getByLabel('Slack for each wire')).toHaveValue('0')
    await expect(dialog.getByLabel('Mirrored')).not.toBeChecked()
  })
})

test('the pages are previewed and counted, and Underside suggests Mirrored', async ({ app }) => {
  const design = designOf([
    ['A', 0, 0],
    ['B', 700, 0],
    ['C', 700, 600],
  ])
  const editor = await Editor.open(app, { design })
  await editor.solved()
  await editor.page.getByRole('radio', { name: 'Build' }).check()
  await editor.button('Underside').click()
  let count
  const path = await exportAs(app, editor, 'PDF', async (dialog) => {
    const pages = dialog.getByRole('region', { name: 'Preview' }).getByRole('status')
    await expect(dialog.getByLabel('Mirrored')).toBeChecked()
    await dialog.getByLabel('Scale').selectOption('Fit to one page')
    await expect(pages).toHaveText('2 pages')
    await dialog.getByLabel('Scale').selectOption('True size')
    await expect(pages).not.toHaveText('2 pages')
    count = parseInt(await pages.textContent())
    await editor.button('Next page').click()
    await expect(dialog.getByRole('img', { name: 'Page 2' })).toBeVisible()
    await editor.expectAccessible()
  })
  expect(readFileSync(path, 'latin1').match(/\/Type \/Page\n/g)).toHaveLength(count)
})

test('without a valid layout, only the design can be saved', async ({ app }) => {
  const design = { ...DESIGN, constraints: [{ kind: 'wireLength', max: 1 }] }
  const editor = await Editor.open(app, { design })
  await expect(editor.verdict).toContainText('No wiring')
  const path = await exportAs(app, editor, 'JSON', (dialog) =>
    expect(dialog.getByRole('radio', { name: 'SVG' })).toBeDisabled(),
  )
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(design)
})
