import { readFileSync } from 'node:fs'
import { Editor } from '../editor/editor.ts'
import { expect, test } from '../harness/index.ts'

const PITCH = 2.54
const grid = (net, columns, rows, left) =>
  Array.from({ length: columns * rows }, (_, i) => ({
    id: `${net}${i}`,
    x: (left + (i % columns)) * PITCH,
    y: Math.floor(i / columns) * PITCH,
    net,
  }))

const design = {
  format: 1,
  name: 'Ties',
  units: 'mm',
  pins: [
    ...grid('A', 5, 5, 0),
    // A square with a tail: four ties, two of them chains.
    ...grid('B', 2, 2, 6),
    { id: 'B4', x: 6 * PITCH, y: 2.5 * PITCH, net: 'B' },
    // A T: its one shortest wiring is no chain.
    ...grid('C', 3, 1, 9),
    { id: 'C3', x: 10 * PITCH, y: PITCH, net: 'C' },
  ],
  constraints: [{ kind: 'maxDegree', max: 2 }],
}

test('counts the ties of a net, pages through the valid ones, and exports the one chosen', async ({
  app,
}) => {
  const editor = await Editor.open(app, { design })
  const { page } = editor
  const panel = page.getByRole('tabpanel', { name: 'Ties' })
  const shortest = page.getByTestId('shortest-count')
  const pickNet = (net) => panel.getByRole('combobox', { name: 'Net' }).selectOption(net)
  const SIDES = { left: [6, 0.5], bottom: [6.5, 1], right: [7, 0.5], top: [6.5, 0] }
  const inkedSides = async () => {
    const inked = await Promise.all(
      Object.values(SIDES).map(([x, y]) => editor.isInked([x * PITCH, y * PITCH], 4)),
    )
    return Object.keys(SIDES).filter((_, i) => inked[i])
  }
  await editor.solved()
  await editor.tab('Ties')

  await expect(shortest).toHaveText('557,568,000')
  await expect(page.getByTestId('wirings-count')).toContainText('about 1.42 × 10^32')
  await panel.getByText('All 33 digits').click()
  await expect(panel.getByLabel('The exact count')).toHaveValue(String(25n ** 23n))
  await expect(panel).toContainText('They ignore the constraints between wires')
  await editor.button('Look through them').click()
  await expect(panel).toContainText(/Tie 1 of at least \d+/)
  await editor.expectAccessible()

  await pickNet('C')
  await expect(shortest).toHaveText('1')
  await expect(panel).toContainText('Wirings at 7.62 mm, valid or not')
  await expect(panel).not.toContainText('Shortest wirings')
  await editor.button('Look through them').click()
  await expect(panel).toContainText('None of these wirings meets every constraint')

  await pickNet('B')
  await expect(shortest).toHaveText('4')
  await expect(panel).toContainText('Shortest wirings, at 11.43 mm')
  await expect(panel).toContainText('1 wire in every tie')
  await expect(panel).toContainText('4 wires in only some')
  await expect.poll(inkedSides).toEqual(['left', 'bottom', 'right', 'top'])
  await editor.button('Look through them').click()
  await expect(panel).toContainText('Tie 1 of 2')

  await editor.button('Next tie').click()
  await expect(panel).toContainText('Tie 2 of 2')

  await editor.button('Choose this tie').click()
  await expect(panel).toContainText('Tie 2 is the chosen layout')
  await editor.tab('Search')
  await expect.poll(inkedSides).toEqual(['bottom', 'right', 'top'])

  await editor.button('Export').click()
  await page.getByRole('dialog').getByText('JSON').first().click()
  const file = await app.savedFile(() => editor.button('Export JSON').click())
  const wires = JSON.parse(readFileSync(file, 'utf8')).chosen.wires.map((wire) => wire.sort().join('-'))
  expect(wires.filter((wire) => wire.startsWith('B')).sort()).toEqual(['B0-B1', 'B1-B3', 'B2-B3', 'B2-B4'])
})
