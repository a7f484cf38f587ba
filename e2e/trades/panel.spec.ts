import { Editor } from '../editor/editor.ts'
import { expect, test } from '../harness/index.ts'

const TERMINALS = 'id,x,y\nK1.A1,20,20\nK1.A2,30,20\nK1.11,40,20\nX1.1,60,100\nX1.2,70,100\nX1.3,80,100'

test('a panel is wired at right angles, from the start screen to its cut list', async ({ app }) => {
  const editor = await Editor.open(app, { start: 'Panel' })
  const { page, dialog, properties } = editor

  await test.step('terminals and a from-to list are pasted', async () => {
    await editor.paste(TERMINALS)
    await dialog.getByRole('button', { name: /^(Import|Add)/ }).click()
    await expect(page.getByText('No pins are connected')).toBeVisible()
    await editor.paste('From\tTo\tNet\nK1:A1\tX1:3\tCOIL\nK1:A2\tX1:2\t0V')
    await editor.button('Connect').click()
    await editor.solved('260.00 mm')
  })

  await test.step('wires go round a rail', async () => {
    await editor.press('k')
    await editor.drag([15, 50], [85, 70])
    await editor.solved('300.00 mm')
    await expect(editor.list('Constraints')).toContainText('70 × 20 mm, at 50, 60')
  })

  await test.step("a pin's limit says when a lower one overrides it", async () => {
    await editor.click([20, 20])
    await editor.type('Most wires', '3')
    await expect(properties.getByRole('status')).toHaveText('“Two wires a terminal” allows only 2.')
    await editor.type('Most wires', '')
  })

  await test.step('jumpers are offered once wires may not cross', async () => {
    await expect(page.getByLabel('Allow jumpers')).toBeHidden()
    await editor.addConstraint('No crossings')
    await page.getByLabel('Allow jumpers').check()
    await editor.type('Each counts as an extra', '0', page)
    await expect(page.getByRole('alert')).toHaveText('The cost of a jumper must be above 0.')
    await editor.type('Each counts as an extra', '40', page)
    await expect(editor.verdict).toHaveText('Cheapest possible')
  })

  await test.step('the cut list has each bent wire whole, with its slack and strip', async () => {
    expect(await editor.exported(app, 'cut list')).toMatch(/COIL,\S+,\S+,150,220,/)
  })
})
