import { Editor } from '../editor/editor.ts'
import { expect, test } from '../harness/index.ts'

test('a four-port controller is strung, from the start screen to its list of pixels', async ({ app }) => {
  const editor = await Editor.open(app, { start: 'LED string' })
  const { page } = editor

  await test.step('pixels round a circle, and a controller in the middle', async () => {
    await editor.press('l')
    await page.getByRole('radio', { name: 'Circle' }).check()
    await editor.type('Pixels', '12', page)
    await editor.drag([250, 250], [450, 250])
    await editor.press('p')
    await editor.click([250, 250])
    await editor.type('Name', 'Controller')
    await editor.press('Escape', 'Escape')
  })

  await test.step('the daisy chain leaves the source out, so it gets four strings', async () => {
    await editor.makeSource([250, 250], { Strings: '4', 'Pixels on each': '3' })
    // Four spokes, and eight chords of 30 degrees.
    await editor.solved(/1,628\.\d+ mm/)
  })

  await test.step('renumbering is one step, and the numbers run along the strings', async () => {
    await editor.tab('Pins')
    await editor.button('Renumber in wiring order').click()
    await expect(editor.button('Undo')).toHaveAttribute('title', /Renumber/)
    await editor.solved(/1,628\.\d+ mm/)
    const { chosen } = await editor.exportJson(app)
    const strings = [1, 4, 7, 10].flatMap((n) => [
      `Controller P${n}`,
      `P${n} P${n + 1}`,
      `P${n + 1} P${n + 2}`,
    ])
    const pairs = (wires) => wires.map((wire) => wire.toSorted().join()).sort()
    expect(pairs(chosen.wires)).toEqual(pairs(strings.map((wire) => wire.split(' '))))
  })

  await test.step('the pin list gives each pixel its string and number', async () => {
    expect(await editor.exported(app, 'pin list')).toMatch(/^4,3,P12,/m)
  })

  await test.step('the prop is printed on one sheet, before its wire list', async () => {
    expect((await editor.exported(app, 'PDF')).match(/\/Type \/Page\n/g)).toHaveLength(2)
  })
})
