import { expect, test } from '../harness/index.ts'
import { Editor } from './editor.ts'

test('the start screen opens examples, and keeps recent designs', async ({ app }) => {
  const page = await app.open()
  const editor = new Editor(page)
  const recent = editor.list('Recent designs').getByRole('listitem')

  await test.step('an untouched new design says what to do, and is not kept', async () => {
    await editor.button('New design').click()
    await editor.expectAccessible()
    await editor.button('Blank').click()
    await expect(page.getByRole('radio', { name: 'Bent' })).toBeChecked()
    await expect(page.getByText('Click to place your pins')).toBeVisible()
    await editor.expectAccessible()
    await editor.button('All designs').click()
    await expect(editor.list('Examples')).toBeVisible()
    await expect(recent).toHaveCount(0)
  })

  await test.step('each example is solved to a proof', async () => {
    for (const name of ['Wire-wrapped logic board', 'Pixel flower', 'Control panel', 'Offshore wind farm']) {
      await editor.list('Examples').getByRole('button', { name }).click()
      await editor.solved()
      await editor.button('All designs').click()
      await expect(recent.first()).toContainText(name)
      await expect(recent.first()).toContainText(/(Shortest|Cheapest) possible/)
    }
    await expect(recent.first().locator('path.wires')).toHaveAttribute('d', /^(M[^M]+){22}$/)
    await expect(recent.first().locator('path.keep-outs')).toHaveAttribute('d', /^(M[^M]+Z){2}$/)
    await editor.expectAccessible()
  })

  await test.step('rename, duplicate, and delete with undo', async () => {
    const name = '<b>North</b> & south'
    await editor.button('Actions for Offshore wind farm').click()
    await editor.menuItem('Rename')
    await editor.type('Name', name, page.getByRole('dialog'))
    await editor.button(`Actions for ${name}`).click()
    await editor.menuItem('Duplicate')
    await expect(recent.filter({ hasText: name })).toHaveCount(2)
    await editor.button('Actions for Control panel').click()
    await editor.menuItem('Delete')
    await expect(recent).toHaveCount(4)
    await editor.messages.getByRole('button', { name: 'Undo' }).click()
    await expect(recent).toHaveCount(5)
  })

  await test.step('the theme and the open design outlast a reload', async () => {
    await editor.button('Dark theme').click()
    await editor.expectAccessible()
    await recent.filter({ hasText: 'Control panel' }).getByRole('button').first().click()
    await editor.solved()
    await page.reload()
    await editor.solved()
    await expect(page).toHaveTitle('Control panel – Spanwire')
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
    await editor.expectAccessible()
  })

  await test.step('a dropped file opens as a design', async () => {
    const session = await page.context().newCDPSession(page)
    const files = [app.write('dropped.csv', 'id,x,y\nA,0,0\nB,30,40\n')]
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', {
        type,
        x: 600,
        y: 400,
        data: { items: [], files, dragOperationsMask: 1 },
      })
    }
    await editor.button('Import').click()
    await editor.solved('50.00 mm')
  })
})
