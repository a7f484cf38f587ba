import { Editor } from '../editor/editor.ts'
import { expect, test } from '../harness/index.ts'

const NETS = { VCC: 'U1.14 U2.14 U3.14', GND: 'U1.7 U2.7 U3.7', CLK: 'U1.8 U2.1 U3.1 J1.2' }
const nodesOf = (pins) => pins.split(' ').map((pin) => `(node (ref "${pin.replace('.', '") (pin "')}"))`)
const KICAD = `(export (version "E") (nets ${Object.entries(NETS)
  .map(([name, pins]) => `(net (name "${name}") ${nodesOf(pins).join(' ')})`)
  .join('\n')}))`

test('a board is wire-wrapped, from the start screen to its printed sheets', async ({ app }) => {
  const editor = await Editor.open(app, { start: 'Board' })
  const { page, dialog } = editor

  await test.step('three chips are placed, and a netlist that does not fit changes nothing', async () => {
    await expect(page.getByText('Press D to place a DIP package')).toBeVisible()
    await editor.press('d')
    for (const x of [0, 20.32, 40.64]) await editor.click([x, 10.16])
    await editor.paste('ref,pin,net\nU1,1,A\nU1,1,B')
    await expect(dialog.getByRole('alert')).toContainText('line 3: U1.1 would be in two nets, A and B')
    await expect(editor.button('Connect')).toBeDisabled()
    await editor.expectAccessible()
  })

  await test.step('a netlist from KiCad names the pin that is not there', async () => {
    await app.chooseFile(app.write('clock.net', KICAD), () => editor.button('Open a file').click())
    await expect(dialog).toContainText('makes 3 nets')
    await expect(dialog).toContainText(/1 pin not found, and left out:\s+J1.2/)
  })

  await test.step('after D0 comes D1', async () => {
    await editor.button('Connect').click()
    for (const [y, name] of [
      [12.7, 'D0'],
      [15.24, ''],
    ]) {
      await editor.click([7.62, y])
      await editor.click([20.32, y], { hold: 'Shift' })
      await editor.press('n')
      await page.keyboard.type(`${name}\n`)
    }
    await editor.tab('Nets')
    await expect(page.getByLabel('Name of D1')).toBeVisible()
    await editor.solved()
  })

  await test.step('the bench lists its wires, and the sheets are printed', async () => {
    await page.getByRole('radio', { name: 'Build' }).check()
    await editor.button('Show the next wire').click()
    await editor.button('Fitted, next wire').click()
    expect(await editor.exported(app, 'PDF')).toMatch(/^%PDF/)
    // 12.7 mm, with 5 mm of slack and 25 mm stripped at each end.
    expect(await editor.exported(app, 'cut list')).toMatch(/D1,U\d\.\d+,U\d\.\d+,12\.7,67\.7,/)
  })
})
