import { strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { listed, pinsOf, read, workbook } from './support.ts'

const HEADER = ['id', 'x', 'y', 'net']

test('reads shared, rich and inline text, numbers and the results of formulas', async () => {
  const strings = '<si><r><t>U1</t></r><r><t>_x002E_1</t></r><rPh><t>guide</t></rPh></si>'
  const rows = [
    HEADER,
    [
      '<c t="s"><v>0</v></c>',
      '<c s="2"><v>2.5400000000000005</v></c>',
      '<c><f>1+1</f><v>2</v></c>',
      'R&amp;D',
    ],
    [7, 1.234, '1,5', 'R&amp;D'],
  ]
  expect(await pinsOf('a.xlsx', workbook({ Pins: rows }, strings))).toEqual([
    ['U1.1', 2.54, 2, 'R&D'],
    ['7', 1.234, 1.5, 'R&D'],
  ])
})

test('a merged net holds for each of its rows, and a hidden row is read with a warning', async () => {
  const text = (at, value) => `<c r="${at}" t="str"><v>${value}</v></c>`
  const xml = `<sheetData>
    <row r="2">${text('B2', 'x')}${text('C2', 'y')}${text('E2', 'net')}</row>
    <row r="4">${text('B4', 1)}${text('C4', 2)}${text('E4', 'N')}</row>
    <row r="5" hidden="1">${text('B5', 3)}${text('C5', 4)}</row>
  </sheetData><mergeCells><mergeCell ref="E4:E5"/></mergeCells>`
  const imported = await read('a.xlsx', workbook({ Pins: xml }))
  expect(listed(imported)).toEqual([
    ['P1', 1, 2, 'N'],
    ['P2', 3, 4, 'N'],
  ])
  expect(imported.warnings).toContain('sheet "Pins": hidden rows are read like the rest: 5')
})

test.each([
  ['<c s="1"><v>45413</v></c>', '"2024-05-01"'],
  ['<c t="e"><v>#REF!</v></c>', '"#REF!"'],
  ['<c t="b"><v>1</v></c>', '"TRUE"'],
  ['<c><f>A1*2</f></c>', '"=A1*2"'],
  ['<c/>', 'empty'],
])('the coordinate %s is an error that names its sheet and row', async (cell, shown) => {
  await expect(read('a.xlsx', workbook({ Pins: [HEADER, ['A', cell, 1]] }))).rejects.toThrow(
    `sheet "Pins", row 2: x is ${shown}`,
  )
})

test('finds the sheet of pins, names the others, and obeys a choice', async () => {
  const bytes = workbook({ Notes: [['Read me']], Top: [HEADER, ['A', 1, 2]], Bottom: [HEADER, ['B', 3, 4]] })
  const imported = await read('a.xlsx', bytes)
  expect(listed(imported)).toEqual([['A', 1, 2]])
  expect(imported.warnings[0]).toContain('only sheet "Top" is read, not "Notes" and "Bottom"')
  expect(await pinsOf('a.xlsx', bytes, { sheet: 'bottom' })).toEqual([['B', 3, 4]])
  await expect(read('a.xlsx', bytes, { sheet: 'Side' })).rejects.toThrow('there is no sheet "Side"')
})

test('a workbook with one byte changed is refused or reads the same', async () => {
  const bytes = workbook({ Pins: [HEADER, ['A', 123, 456]] })
  for (let at = 4; at < bytes.length; at += 7) {
    const changed = bytes.with(at, bytes[at] ^ 1)
    const outcome = await pinsOf('a.xlsx', changed).catch((error) => error.name)
    if (outcome !== 'InputError') expect(outcome).toEqual([['A', 123, 456]])
  }
})

test('a part is unpacked no further than the limit, or than its stated size', async () => {
  const bomb = Buffer.from(workbook({ Pins: ' '.repeat(21 * 2 ** 20) }))
  await expect(read('a.xlsx', bomb)).rejects.toThrow('unpacks to more than the limit')
  bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24)
  await expect(read('a.xlsx', bomb)).rejects.toThrow('damaged')
})

test('another kind of archive is refused', async () => {
  await expect(read('a.zip', zipSync({ 'a.txt': strToU8('A,1,2') }))).rejects.toThrow('not an Excel workbook')
})

test('a workbook whose parts are named with backslashes reads the same', async () => {
  const bytes = workbook({ Pins: [['A', 1, 2]] })
  const parts = Object.entries(unzipSync(bytes)).map(([name, content]) => [
    name.replaceAll('/', '\\'),
    content,
  ])
  expect(await read('a.xlsx', zipSync(Object.fromEntries(parts)))).toEqual(await read('a.xlsx', bytes))
})
