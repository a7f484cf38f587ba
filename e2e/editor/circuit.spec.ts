import { pinsByNet } from '../../src/design/edits/nets.ts'
import { newDesign } from '../../src/design/trades.ts'
import type { Point } from '../../src/design/types.ts'
import { expect, test } from '../harness/index.ts'
import { designOf } from './designs.ts'
import { Editor } from './editor.ts'

const hole = (column: number, row: number): Point => [column * 2.54, row * 2.54]

test('three DIPs, an 8-bit bus and power take fewer than 15 actions', async ({ app }) => {
  const editor = await Editor.open(app)
  const { page } = editor
  const caption = page.getByTestId('caption')
  // Each is one key, one drag or one typed name.
  let actions = 0
  const act = (action: Promise<unknown>) => (actions++, action)
  const columns = [2, 10, 18]

  await act(editor.press('d'))
  for (const column of columns) await act(editor.drag(hole(column, 4), hole(column, 13)))
  await act(editor.press('w'))
  await act(editor.drag(hole(1, 4.5), hole(3, 12.5)))
  await act(editor.drag(hole(2, 5), hole(10, 5), () => expect(caption).toHaveText('Bus D0 to D7')))
  await act(editor.drag(hole(2, 5), hole(18, 5)))
  for (const [net, aside, row] of [
    ['VCC', 3, 4],
    ['GND', 0, 13],
  ] as const) {
    await act(editor.type('Next net', net, page))
    for (const column of columns.slice(1))
      await act(editor.drag(hole(2 + aside, row), hole(column + aside, row)))
  }
  expect(actions).toBeLessThan(15)

  await editor.solved('406.40 mm')
  await editor.expectAccessible()
  const nets = [...pinsByNet((await editor.exportJson(app)).design)].filter(([, ids]) => ids.length > 1)
  const onEach = (pin: number) => ['U1', 'U2', 'U3'].map((part) => `${part}.${pin}`)
  expect(Object.fromEntries(nets)).toEqual({
    ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((line) => [`D${line}`, onEach(line + 2)])),
    VCC: onEach(20),
    GND: onEach(10),
  })

  await test.step('a chip is dragged by its body, even where a wire runs over it', async () => {
    await editor.canvas.focus()
    await editor.press('v')
    await editor.drag(hole(11.5, 6), hole(11.5, 7))
    await expect(editor.button('Undo')).toHaveAttribute('title', /Move U2/)
    await editor.button('Undo').click()
    await editor.solved('406.40 mm')
  })

  await test.step('Build names the ends of the wire in hand, even with names off', async () => {
    await editor.canvas.focus()
    await editor.press('Shift+L', 'b')
    await editor.click(hole(7, 13))
    await expect(page.getByTestId('wire-end')).toHaveText(['U1 pin 10', 'U2 pin 10'])
  })
})

test('a route follows a dragged keep-out, and a site reads in northings', async ({ app }) => {
  const [east, north] = [500_000, 6_150_000]
  const at = (x: number, y: number): Point => [east + x, y - north]
  const polygon = [at(400, -200), at(600, -200), at(600, 500), at(400, 500)]
  const design = {
    ...newDesign('site'),
    pins: designOf({ A: at(0, 0), B: at(1000, 0) }).pins,
    constraints: [{ kind: 'keepOut', polygon }],
  }
  const editor = await Editor.open(app, { design, size: { width: 1024, height: 700 } })
  await editor.expectInk([at(200, -100)], [at(200, 0)])

  await editor.hover(at(0, 0))
  const coordinates = editor.page.getByTestId('coordinates')
  await expect(coordinates).toHaveText(/X 500,000.00\s*Y 6,150,000.00/)
  await expect(editor.page.getByLabel('Units')).toBeInViewport({ ratio: 1 })

  await editor.click(at(500, 200))
  await editor.drag(at(500, 200), at(500, -200), () => editor.expectInk([at(200, 50)], [at(200, -100)]))
})
