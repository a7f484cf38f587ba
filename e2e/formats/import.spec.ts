import { readFileSync } from 'node:fs'
import { kicadBoard, kicadFootprint, kicadPad, workbook } from '../../test/formats/support.ts'
import { area, box, geojson, point } from '../../test/formats/siteSupport.ts'
import { Editor } from '../editor/editor.ts'
import { expect, test } from '../harness/index.ts'

const dialogOf = (page) => page.getByRole('dialog', { name: /^(Import|Add) / })

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([Uint8Array.from(bytes)], name))
      return transfer
    },
    [name, [...Buffer.from(content)]],
  )
  await page.dispatchEvent('body', 'drop', { dataTransfer })
}

test('an opened table is corrected in the preview: columns, decimal mark, units and encoding', async ({
  app,
}) => {
  const editor = new Editor(await app.open())
  // Windows-1253, which reads as Cyrillic too.
  const greek = Buffer.from('Ort;Rechts;Hoch;Farbe\n\xe1\xe2;0;0;rot\n<b>;3.000;4.000;rot\n', 'latin1')
  await app.chooseFile(app.write('field.csv', greek), () => editor.button('Open a file').click())
  const dialog = dialogOf(editor.page)
  await expect(dialog.getByRole('alert')).toContainText('Line 1: no column of x or y')
  await expect(editor.button('Import')).toBeDisabled()

  await dialog.getByLabel('Column 3').selectOption('X')
  await dialog.getByLabel('Column 2').selectOption('Y')
  await expect(dialog.getByRole('alert')).toHaveText(
    'Line 3: x is "4.000", which may mean 4 or 4000; choose the decimal mark.',
  )
  await dialog.getByLabel('Decimal mark').selectOption('comma')
  await dialog.getByLabel('Units').selectOption('Metres')
  await expect(dialog).toContainText('2 pins, 1 net to wire, 4000 × 3000 m')
  await dialog.getByLabel('Column 2').selectOption('X')
  await expect(dialog.getByLabel('Column 3')).toHaveValue('y')
  await expect(dialog).toContainText('3000 × 4000 m')
  await dialog.getByLabel('Encoding').selectOption('Greek')
  await expect(dialog.getByRole('cell', { name: 'αβ' })).toBeVisible()
  await expect(dialog.getByRole('cell', { name: '<b>' })).toBeVisible()
  await editor.expectAccessible()

  await editor.button('Import').click()
  await expect(editor.length).toHaveText(/^5,?000(\.0+)? m$/)
})

test('dropped files: a refusal, the sheets of a workbook, and the nets of a board', async ({ app }) => {
  const editor = new Editor(await app.open())
  const dialog = dialogOf(editor.page)
  await expect(editor.button('Open a file')).toBeVisible()
  const pads = [
    kicadPad(1, '0 0'),
    kicadPad(2, '30 40'),
    kicadPad(3, '0 9', '(net 2 "B")'),
    kicadPad(4, '0 20', '(net 2 "B")'),
  ]
  const board = kicadBoard(kicadFootprint('U1', '100 50 90', pads.join('\n')))

  await drop(editor.page, 'board.kicad_pcb', board.slice(0, -5))
  await expect(dialog.getByRole('alert')).toContainText('cut short')
  await editor.button('Cancel').click()

  await drop(
    editor.page,
    'book.xlsx',
    workbook({
      Top: [
        ['x', 'y'],
        [1, 2],
      ],
      Bottom: [
        ['A', 0, 0],
        ['B', 7, 8],
      ],
    }),
  )
  await expect(dialog).toContainText('Only sheet "Top" is read')
  await dialog.getByLabel('Sheet').selectOption('Bottom')
  await expect(dialog).toContainText('2 pins, 1 net to wire, 7 × 8 mm')
  await editor.press('Escape')
  await expect(dialog).toBeHidden()

  await drop(editor.page, 'board.kicad_pcb', board)
  await expect(dialog).toContainText('4 pins, 2 nets to wire')
  await expect(dialog.getByLabel('Units')).toBeDisabled()
  await dialog.getByRole('checkbox', { name: /^B / }).uncheck()
  await expect(dialog).toContainText('4 pins, 1 net to wire')
  await editor.expectAccessible()
  await editor.button('Import').click()
  await editor.solved('50.00 mm')
})

test('cells pasted from a spreadsheet are accepted with Enter', async ({ app }) => {
  const editor = await Editor.open(app)
  await editor.paste('A\t0\t0\r\nB\t1,5\t2\r\n')
  await expect(editor.button('Add')).toBeFocused()
  await editor.press('Enter')
  await editor.solved('2.50 mm')
})

test('turbines in degrees get their substation and a wreck from a second file, and go out as GeoJSON', async ({
  app,
}) => {
  const editor = new Editor(await app.open())
  const dialog = dialogOf(editor.page)
  const turbines = app.write('turbines.csv', 'Name,Lat,Lon,MW\nT1,54.1,6.5,8\nT2,54.1,6.52,15\n')
  await app.chooseFile(turbines, () => editor.button('Open a file').click())
  await expect(dialog.getByLabel('Column 2')).toHaveValue('latitude')
  await dialog.getByLabel('Column 4').selectOption('Load')
  await expect(dialog.getByLabel('Bend wires round obstacles')).toBeChecked()
  await expect(dialog).not.toContainText('is not used')
  await editor.button('Import').click()
  await editor.ready()

  const site = geojson([
    point('OSS', [6.49, 54.1]),
    area({ name: 'Wreck' }, box(6.509, 54.099, 6.511, 54.102)),
  ])
  await editor.canvas.focus()
  await editor.paste(site)
  await expect(dialog.getByLabel('Wreck')).toHaveValue('keepOut')
  await dialog.getByLabel('Points').selectOption('Sources')
  await expect(dialog).toContainText('3 pins, 1 source')
  await editor.expectAccessible()
  await editor.button('Add').click()
  await expect(editor.verdict).toContainText('Shortest')

  const { features } = JSON.parse(await editor.exported(app, 'GeoJSON'))
  const wires = features.filter(({ properties }) => properties.kind === 'wire')
  expect(wires.map(({ properties, geometry }) => [properties.load, geometry.coordinates.length])).toEqual([
    [23, 2],
    [15, 4],
  ])
})

test('a grid of LEDs asks for its pitch, and goes out in the order of wiring', async ({ app }) => {
  const editor = new Editor(await app.open())
  const dialog = dialogOf(editor.page)
  const map = app.write('ledmap.json', '{"width":3,"height":1,"map":[0,2,1]}')
  await app.chooseFile(map, () => editor.button('Open a file').click())
  await expect(dialog.getByLabel('Wire as a daisy chain')).toBeChecked()
  await expect(editor.button('Import')).toBeDisabled()
  await editor.type('Pitch', '25', dialog)
  await editor.button('Import').click()
  await editor.solved('50.00 mm')
  await editor.button('Export').click()
  await editor.dialog.getByRole('radio', { name: 'WLED' }).check()
  const path = await app.savedFile(() => editor.button('Export JSON').click())
  expect(JSON.parse(readFileSync(path, 'utf8')).map).toEqual([0, 1, 2])
  await expect(editor.dialog).toContainText('Connect the controller to 0')
})
