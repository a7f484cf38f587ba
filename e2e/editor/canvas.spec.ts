import { expect, test } from '../harness/index.ts'
import { designOf } from './designs.ts'
import { Editor } from './editor.ts'

test('pins are placed, selected, moved and copied, one undo step a gesture', async ({ app }) => {
  const editor = await Editor.open(app)
  const { page } = editor
  const selected = editor.properties.getByRole('heading')
  const placed = ['P1 10.16 10.16', 'P2 30.48 10.16', 'P3 30.48 25.4']
  await editor.tab('Pins')

  await test.step('clicks snap to the 2.54 mm grid, and Alt leaves it', async () => {
    for (const point of [
      [10, 10],
      [30, 10.5],
      [31, 25],
    ])
      await editor.click(point)
    await expect(page.getByTestId('coordinates')).toHaveText(/X 30.48\s*Y 25.40/)
    await editor.expectPins(...placed)
    await editor.solved('35.56 mm')
    await editor.click([11.4, 30], { hold: 'Alt' })
    await expect(editor.properties.getByLabel('X', { exact: true })).toHaveValue(/^11\.[345]$/)
    await editor.press('Control+z', 'Escape')
    await editor.expectPins(...placed)
  })

  await test.step('click, shift-click and box', async () => {
    await editor.click([10.16, 10.16])
    await editor.click([30.48, 25.4], { hold: 'Shift' })
    await expect(selected).toHaveText('2 pins selected')
    await editor.click([10.16, 10.16], { hold: 'Shift' })
    await expect(editor.properties.getByLabel('Name')).toHaveValue('P3')
    await editor.click([50, 40])
    await expect(selected).toBeHidden()
    await editor.drag([40, 35], [25, 5])
    await expect(selected).toHaveText('2 pins selected')
  })

  await test.step('drag, nudge, cancel, undo and redo', async () => {
    await editor.drag([30.48, 10.16], [40.3, 15])
    await editor.expectPins(placed[0], 'P2 40.64 15.24', 'P3 40.64 30.48')
    await editor.press('ArrowLeft', 'Alt+ArrowDown')
    await editor.expectPins(placed[0], 'P2 38.1 15.494', 'P3 38.1 30.734')
    await editor.drag([38.1, 15.494], [50, 30], () => editor.press('Escape'))
    await editor.press('Control+z', 'Control+z', 'Control+z')
    await editor.expectPins(...placed)
    await editor.press('Control+Shift+z')
    await editor.expectPins(placed[0], 'P2 40.64 15.24', 'P3 40.64 30.48')
    await editor.button('Undo').click()
  })

  await test.step('copy, paste, duplicate, cut and delete', async () => {
    await editor.click([10.16, 10.16])
    await editor.press('Control+c')
    await editor.hover([20, 40])
    await editor.press('Control+v')
    await editor.expectPins(...placed, 'P4 20.32 40.64')
    await editor.press('Control+d')
    await editor.expectPins(...placed, 'P4 20.32 40.64', 'P5 22.86 43.18')
    await editor.press('Control+x')
    await editor.click([50.8, 40.64], { button: 'right' })
    await editor.menuItem('Paste')
    await editor.expectPins(...placed, 'P4 20.32 40.64', 'P5 50.8 40.64')
    await editor.click([20.32, 40.64], { hold: 'Shift' })
    await editor.press('Delete')
    await editor.expectPins(...placed)
  })

  await test.step('typed coordinates, the pin table and units', async () => {
    await editor.press('Shift+P')
    await page.keyboard.type('1 in')
    await editor.press('Tab')
    await page.keyboard.type('5,5\n')
    await editor.expectAccessible()
    await editor.press('Escape')
    await editor.type('Y of P4', 'far', page)
    await expect(page.getByRole('alert')).toHaveText('Type a number.')
    await editor.type('Y of P4', '50.8', page)
    await editor.type('Name of P4', 'P1', page)
    await expect(page.getByRole('alert')).toHaveText('There is already a pin P1.')
    // These letters are shortcuts too.
    await page.getByLabel('Name of P4').clear()
    await page.keyboard.type('bdg\n')
    await page.getByLabel('Units').selectOption('in')
    await editor.expectPins('P1 0.4 0.4', 'P2 1.2 0.4', 'P3 1.2 1', 'bdg 1 2')
    await editor.solved('2.420 in')
    await expect(page.getByTestId('scale-bar')).toHaveText('0.5 in')
    await editor.expectAccessible()
    await editor.button('Undo').click()
  })

  await test.step('a table from a spreadsheet joins the design', async () => {
    await editor.press('Control+a', 'Delete')
    await page.evaluate(() => {
      const cells = document.body.appendChild(document.createElement('textarea'))
      cells.value = 'id\tx\ty\tnet\nT1\t1\t2\tCLK\nT2\t4\t6\tCLK'
      cells.focus({ preventScroll: true })
      cells.onblur = () => cells.remove()
    })
    await editor.press('Control+a', 'Control+c', 'Escape', 'Control+v')
    await editor.button('Add').click()
    await editor.expectPins('T1 1 2 CLK', 'T2 4 6 CLK')
    await editor.press('Control+z', 'f')
    await editor.expectPins()
  })

  await test.step('a row, a grid and a DIP package', async () => {
    await editor.press('Control+a', 'Delete', 'l')
    await editor.drag([5, 20], [10, 20])
    await editor.expectPins('J1.1 5.08 20.32', 'J1.2 7.62 20.32', 'J1.3 10.16 20.32')
    await editor.press('Control+z', 'g')
    await editor.drag([5, 20], [15, 25], () => expect(page.getByTestId('caption')).toHaveText('5 × 3'))
    await editor.solved('35.56 mm')
    await editor.press('Control+z', 'd')
    await editor.drag([5, 20], [5, 23])
    await editor.expectPins('U1.1 5.08 20.32', 'U1.2 5.08 22.86', 'U1.3 12.7 22.86', 'U1.4 12.7 20.32')
    await editor.click([30, 20])
    await expect(selected).toHaveText('14 pins selected')
  })

  await test.step('the keyboard alone places and wires pins', async () => {
    await editor.press(
      'Control+a',
      'Delete',
      'p',
      'Enter',
      'ArrowRight',
      'ArrowRight',
      'Enter',
      'Shift+ArrowDown',
      'Enter',
    )
    await editor.solved('30.48 mm')
    await editor.press('Shift+F10')
    await expect(page.getByRole('menu')).toBeFocused()
    await editor.expectAccessible()
    await editor.press('ArrowUp', 'Enter')
    await editor.solved('5.08 mm')
    await editor.press('F1')
    await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Zoom to fit')
    await editor.expectAccessible()
  })
})

test('the view pans and zooms, and a photo is scaled by two points', async ({ app }) => {
  const editor = await Editor.open(app, { design: designOf({ A: [0, 0], B: [80, 60] }) })
  const { page } = editor
  const fitted = await editor.view()

  await test.step('zoom keeps the point under the pointer', async () => {
    const [x, y] = (await editor.pixel([60, 20])).map(Math.round)
    await page.mouse.move(x, y)
    await page.mouse.wheel(0, -200)
    await expect.poll(async () => (await editor.view()).scale).toBeGreaterThan(fitted.scale)
    const [nowX, nowY] = await editor.pixel([60, 20])
    expect(Math.hypot(nowX - x, nowY - y)).toBeLessThan(1.5)
  })

  await test.step('the middle button and Space pan, and F fits', async () => {
    const [x, y] = await editor.pixel([60, 20])
    // On Linux the middle button would paste text that is selected.
    await page.getByLabel('Design name').click({ clickCount: 3 })
    await page.mouse.move(600, 400)
    await page.mouse.down({ button: 'middle' })
    await page.mouse.move(640, 400)
    await page.mouse.up({ button: 'middle' })
    await page.keyboard.down(' ')
    await page.mouse.down()
    await page.mouse.move(640, 430)
    await page.mouse.up()
    await page.keyboard.up(' ')
    expect(await editor.pixel([60, 20])).toEqual([expect.closeTo(x + 40), expect.closeTo(y + 30)])
    await editor.press('f')
    expect(await editor.view()).toEqual(fitted)
  })

  await test.step('the photo', async () => {
    const field = (label: string) => editor.properties.getByLabel(label)
    await app.chooseFile(app.write('broken.png', 'no picture'), () =>
      editor.button('Background photo…').click(),
    )
    await expect(editor.messages).toContainText('broken.png: this is not a PNG, JPEG or WebP picture.')
    await editor.button('Dismiss').click()
    const picture = app.write(
      'board.png',
      await page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 200 } }),
    )
    await app.chooseFile(picture, () => editor.button('Background photo…').click())
    const width = Number(await field('Width').inputValue())
    await editor.click([20, 30])
    await editor.click([60, 30])
    await editor.type('True distance between the points', '80', page)
    await expect(page.getByRole('dialog')).toBeHidden()
    const { photo } = (await editor.exportJson(app)).design
    expect(photo.width / width).toBeCloseTo(2, 1)
    expect(photo.width / photo.height).toBeCloseTo(2)
    await editor.press('Delete')
    await expect(field('Width')).toBeHidden()
  })
})
