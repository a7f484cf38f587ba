import { expect, test } from '../harness/index.ts'
import { designOf } from './designs.ts'
import { Editor } from './editor.ts'

// The shortest is A-B, B-C, C-D. The next takes B-D in place of C-D.
const design = designOf({ A: [0, 0], B: [30, 0], C: [30, 24], D: [62, 24] })

test('an alternative is chosen, built and exported, and edits keep the work', async ({ app }) => {
  let editor = await Editor.open(app, { design })
  const fittedCount = () => editor.page.getByTestId('fitted-count')
  const tick = (wire: RegExp) => editor.list('Wires').getByRole('checkbox', { name: wire })

  await test.step('alternatives are ranked, compared and chosen', async () => {
    await editor.solved('86.00 mm')
    await editor.tab('Layouts')
    await editor.button('Find more').click()
    const rows = editor.list('Layouts').getByRole('button')
    await expect(rows).toHaveCount(6)
    await expect(editor.button('Find more')).toBeEnabled()
    await expect(rows.nth(0)).toHaveText(/86.00 mm\s*shortest\s*Chosen\s*Longest 32.00 mm · 2 wires a pin/)
    await expect(rows.nth(1)).toHaveText(/94.00 mm\s*\+8.00\s*Longest 40.00 mm · 3 wires a pin/)
    await rows.nth(1).click()
    await expect(editor.list('Legend')).toHaveText(/Removed\s*Added/)
    await editor.expectInk([
      [46, 12],
      [46, 24],
    ])
    await editor.expectAccessible()
    await editor.button('Choose this layout').click()
    await expect(rows.nth(1)).toContainText('Chosen')
    await editor.expectInk([[46, 12]], [[46, 24]])
  })

  await test.step('the wire list and the canvas point at each other', async () => {
    await editor.page.getByRole('radio', { name: 'Build' }).check()
    await editor.click([15, 0])
    await expect(editor.list('Wires').locator('[aria-current=true]')).toHaveText(/A\s*B\s*30/)
    await editor.button('Fitted, next wire').click()
    await expect(tick(/A – B/)).toBeChecked()
    await editor.click([46, 12], { clickCount: 2 })
    await tick(/B – C/).check()
    await expect(fittedCount()).toHaveText('3 of 3 wires fitted')
    await tick(/B – C/).uncheck()
    await editor.expectAccessible()
  })

  await test.step('the underside is mirrored, and nothing moves at the bench', async () => {
    await editor.button('Underside').click()
    expect((await editor.pixel([0, 0]))[0]).toBeGreaterThan((await editor.pixel([62, 0]))[0])
    await editor.drag([0, 0], [10, 10])
    await editor.press('Delete')
    await editor.expectInk(
      [
        [15, 0],
        [46, 12],
      ],
      [[10, 10]],
    )
    await editor.saved()
  })

  await test.step('the choice and the ticks outlast a restart', async () => {
    editor = await Editor.reopen(app)
    await expect(editor.page.getByText('The layout you chose is 8.00 mm longer.')).toBeVisible()
    expect((await editor.exportJson(app)).chosen.length).toBeCloseTo(94)
  })

  await test.step('they outlast a move and a new name', async () => {
    await editor.click([0, 0])
    await editor.type('X', '2')
    await editor.type('Name', 'Start')
    await editor.solved('84.00 mm')
    await editor.press('Escape', 'b')
    await expect(fittedCount()).toHaveText('2 of 3 wires fitted')
    await expect(tick(/Start – B/)).toBeChecked()
  })

  await test.step('a fitted wire that a new layout leaves out can be kept', async () => {
    await editor.press('b', 'p')
    await editor.click([10, 20])
    await expect(editor.messages).toContainText(/leaves out .*(B – D|D – B)/)
    await editor.messages.getByRole('button', { name: /^Keep/ }).click()
    await expect(editor.list('Constraints')).toContainText('Required wire')
    await editor.solved()
    await editor.press('b')
    await expect(fittedCount()).toHaveText('2 of 4 wires fitted')
  })

  await test.step('the ticks outlast a restart while the design cannot be wired', async () => {
    await editor.press('b')
    await editor.addConstraint('Wires per pin')
    await editor.type('Most wires', '1')
    await expect(editor.verdict).toHaveText('No wiring can meet these')
    await editor.saved()
    editor = await Editor.reopen(app)
    await editor.list('Constraints').getByRole('button', { name: 'Wires per pin' }).click()
    await editor.type('Most wires', '4')
    await editor.solved()
    await editor.press('Escape', 'b')
    await expect(fittedCount()).toHaveText('2 of 4 wires fitted')
  })
})

test('a board is wrapped level by level, from pre-cut wires', async ({ app }) => {
  const editor = await Editor.open(app, { design: { ...design, bench: { strip: 2.2 } } })
  const current = editor.page.getByRole('status', { name: 'Current wire' })
  await editor.solved('86.00 mm')
  await editor.page.getByRole('radio', { name: 'Build' }).check()
  await editor.tab('Cutting')
  await editor.page.getByLabel('Offer the options').selectOption('A board')
  await editor.button('Show the next wire').click()
  await expect(current).toHaveText(/A to B\s*35\s+mm\s*Level 1/)
  await editor.page.getByLabel('level by level (2 levels)').check()
  await editor.button('Fitted, next wire').click()
  await expect(current).toHaveText(/C to D\s*37\s+mm\s*Level 1/)

  await editor.page.getByLabel('Use pre-cut wires').check()
  await expect(editor.list('Pre-cut wires').getByRole('listitem')).toHaveText([/1 wire/, /2 wires/])
  await editor.page.getByLabel('Colour of pre-cut wire 2').selectOption('blue')
  await expect(current).toHaveText(/C to D\s*40\s+mm.*pre-cut, blue/)
  await expect(editor.page.getByTestId('fitted-count')).toHaveText('1 of 3 wires fitted')
  await editor.expectAccessible()
})

test('the schedule has totals by cable and by branch', async ({ app }) => {
  const pins = design.pins.map((pin) => ({ ...pin, source: pin.id === 'B' }))
  const cables = [
    { name: 'Thin', capacity: 1, price: 1 },
    { name: 'Thick', capacity: 2, price: 1.25 },
  ]
  const editor = await Editor.open(app, { design: { ...design, pins, cables } })
  const rows = (name) => editor.page.getByRole('table', { name }).locator('tbody tr')
  await expect(editor.verdict).toHaveText('Cheapest possible')
  await editor.page.getByRole('radio', { name: 'Build' }).check()
  await expect(editor.list('Wires')).toContainText('B · branch 2, wire 1 · load 2 · Thick')
  await editor.tab('Totals')
  await expect(rows('Totals by cable')).toHaveText([/Thin\s*2\s*62.00\s*62.00/, /Thick\s*1\s*24.00\s*30.00/])
  await expect(rows('Totals by branch')).toHaveText([/1 from B\s*1\s*1\s*30.00/, /2 from B\s*2\s*2\s*56.00/])
  await editor.expectAccessible()
})
