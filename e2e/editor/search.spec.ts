import { checkLayout } from '../../src/constraints/violations.ts'
import { solve } from '../../src/search/search.ts'
import { expect, test } from '../harness/index.ts'
import { scattered, star } from './designs.ts'
import { Editor } from './editor.ts'

const CHAIN = { kind: 'maxDegree', max: 2 } as const

async function treesExamined({ page }: Editor): Promise<number> {
  return Number((await page.getByTestId('trees-examined').innerText()).replace(/\D/g, ''))
}

test('a long search outlasts a restart, and its wiring is exported', async ({ app }) => {
  let editor = await Editor.open(app)
  await editor.page.getByRole('switch', { name: 'Search after each edit' }).uncheck()
  for (const { x, y } of scattered(40, []).pins) await editor.click([x, y])
  await editor.button('Daisy chain').click()
  await editor.addConstraint('Spacing between wires')
  await editor.type('Distance', '0.5')
  await expect(editor.verdict).toHaveText('Not searched yet')
  await editor.page.getByRole('radio', { name: 'Plain' }).check()
  await editor.button('Start').click()
  await expect.poll(() => treesExamined(editor)).toBeGreaterThan(1000)
  await expect(editor.button('Pause')).toBeVisible()
  const beforeQuitting = await treesExamined(editor)

  editor = await Editor.reopen(app)
  await expect(editor.verdict).toHaveText('No valid wiring found yet')
  await expect(editor.shownLabel).toHaveText('Not valid: the closest wiring found')
  const kept = await treesExamined(editor)
  expect(kept).toBeGreaterThanOrEqual(beforeQuitting)
  await editor.button('Step').click()
  await expect.poll(() => treesExamined(editor)).toBe(kept + 1)
  await editor.button('Resume').click()
  await expect.poll(() => treesExamined(editor)).toBeGreaterThan(kept + 1)

  await editor.page.getByRole('radio', { name: 'Guided' }).check()
  await editor.button('Start').click()
  await editor.solved()
  const { design, chosen } = await editor.exportJson(app)
  expect(design.pins.length).toBeGreaterThan(35)
  expect(design.constraints).toEqual([
    { ...CHAIN, exceptSources: true },
    { kind: 'minSpacing', distance: 0.5 },
  ])
  expect(checkLayout(design, chosen.wires)).toEqual([])
  expect(chosen.length).toBeCloseTo(solve(design, {}).bestLength, 6)
})

test('the wiring is live, can be stepped through, and says when there is none', async ({ app }) => {
  const editor = await Editor.open(app, { design: star() })
  const { page } = editor
  const live = page.getByRole('switch', { name: 'Search after each edit' })
  await editor.solved('60.00 mm')
  await expect(page.getByTestId('time-axis')).toBeHidden()
  await editor.type('Grid step', '1', page)

  await test.step('the wiring follows a dragged pin', async () => {
    await editor.drag([40, 20], [10, 0], async () => {
      await expect(editor.shownLabel).toHaveText('Sketch: not a result')
      await expect(editor.verdict).toHaveText('Moving…')
      // C now hangs on B, and its wire to O has gone.
      await editor.expectInk([[15, 0]], [[15, 10]])
    })
    await editor.solved('50.00 mm')
    await expect(editor.shownLabel).toBeHidden()
  })

  await test.step('without it, an edited design shows no result, and undo finds the old one', async () => {
    await live.uncheck()
    await editor.drag([10, 0], [30, 10])
    await expect(editor.verdict).toHaveText('Not searched yet')
    await editor.expectInk(
      [[30, 10]],
      [
        [10, 20],
        [20, 10],
      ],
    )
    await editor.press('Control+z', 'Control+z')
    await editor.solved('60.00 mm')
    await editor.expectInk([
      [10, 20],
      [20, 10],
      [30, 20],
    ])
  })

  await test.step('plain steps through GENK', async () => {
    const tree = page.getByRole('region', { name: 'Wiring just tried' })
    await editor.button('Daisy chain').click()
    await page.getByRole('radio', { name: 'Plain' }).check()
    await editor.button('Step').click()
    await expect(tree).toContainText(/Wiring 1\s*60.00 mm/)
    await expect(editor.list('Violations')).toContainText('O has 3 wires, more than 2')
    await expect(editor.shownLabel).toHaveText('Not valid: this wiring is rejected')
    await expect(editor.list('Legend')).toContainText('Breaks a constraint')
    await editor.expectAccessible()
    await editor.press('.')
    await expect(tree).toContainText(
      /Wiring 2\s*68.28 mm\s*Left\s*(O – \w|\w – O)\s*Entered\s*(B – \w|\w – B)\s*IN.*OUT/,
    )
    await expect(tree).toContainText('It breaks no constraint.')
    await expect(editor.list('Legend')).toContainText(/Left\s*Entered/)
    await editor.button('Start over').click()
    await expect(editor.verdict).toHaveText('Not searched yet')
    await page.getByRole('radio', { name: 'Guided' }).check()
  })

  await test.step('no wiring exists', async () => {
    await live.check()
    await editor.solved('68.28 mm')
    await editor.addConstraint('Wire length')
    await editor.type('Longest', '25')
    await expect(editor.verdict).toHaveText('No wiring can meet these')
    await expect(editor.shownLabel).toHaveText('Not valid: the closest wiring found')
    await expect(editor.list('Violations')).not.toBeEmpty()
    await editor.expectAccessible()
    await editor.button('Export').click()
    await expect(page.getByRole('dialog')).toContainText('There is no valid layout yet')
  })
})

test('a large search shows its gap, pauses and resumes', async ({ app }) => {
  const editor = await Editor.open(app, { design: scattered(1500, [CHAIN]) })
  const { page } = editor
  await expect(editor.verdict).toHaveText(/^Within [\d.]+% of the shortest$/, { timeout: 60_000 })
  await expect(page.getByTestId('time-axis')).toContainText(/\d s/, { timeout: 30_000 })
  await editor.button('Pause').click()
  await expect(editor.button('Resume')).toBeVisible()
  const plot = page.getByRole('img', { name: 'Best length and lower bound over time' })
  await expect(plot.locator('.best')).toHaveAttribute('d', /^M[\d.]/)
  await expect(plot.locator('.bound')).toHaveAttribute('d', /^M[\d.]/)

  await editor.tab('Pins')
  expect(await editor.list('Pins').getByRole('listitem').count()).toBeLessThan(50)
  await page.getByLabel('Find pins').fill('P1499')
  await expect(page.getByLabel('Name of P1499')).toBeVisible()
  await editor.press('Control+Enter')
  await expect(editor.button('Pause')).toBeVisible()
})
