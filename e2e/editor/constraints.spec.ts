import { KINDS } from '../../src/constraints/kinds.ts'
import { expect, test } from '../harness/index.ts'
import { designOf, star } from './designs.ts'
import { Editor } from './editor.ts'

test('constraints are made on the canvas', async ({ app }) => {
  const editor = await Editor.open(app, { design: star() })
  const { page } = editor
  await editor.solved('60.00 mm')
  await editor.type('Grid step', '1', page)

  await test.step('a click on a wire forbids or requires it', async () => {
    await editor.click([30, 20])
    await editor.expectAccessible()
    await editor.button('Forbid').click()
    await editor.solved('68.28 mm')
    await expect(editor.list('Legend')).toHaveText('Forbidden')
    await editor.button('Require').click()
    await editor.solved('60.00 mm')
    await expect(editor.list('Constraints')).toHaveText(/^\s*Required wires\s*Required wire (O-C|C-O)\s*$/)
    await editor.button('Require').click()
    await editor.press('w')
    await editor.drag([0, 20], [20, 0])
    await editor.solved('68.28 mm')
    await editor.expectInk([[5, 15]])
    await editor.press('Control+z', 'v')
  })

  await test.step('a right click limits a pin, or makes it a source', async () => {
    await editor.click([20, 20], { button: 'right' })
    await editor.menuItem('1 wire: an end')
    await editor.solved('76.57 mm')
    await editor.press('Control+z')
    await editor.button('Daisy chain').click()
    await editor.makeSource([0, 20], { 'Pins on each': '1' })
    await editor.solved('88.28 mm')
    await editor.list('Constraints').getByText('except at sources').click()
    await editor.press('Delete')
    await expect(editor.list('Legend')).toContainText('Source')
  })

  await test.step('deleting the source takes its constraint, and says so', async () => {
    await editor.click([0, 20])
    await editor.press('Delete')
    await expect(editor.messages).toContainText('on each branch from a source”, as no source is left.')
    await editor.messages.getByRole('button', { name: 'Undo' }).click()
    await editor.solved('88.28 mm')
    await editor.list('Constraints').getByRole('button').click()
    await editor.press('Delete')
  })

  await test.step('keep-outs are drawn, reshaped and moved', async () => {
    await editor.press('k')
    await editor.drag([26, 17], [34, 23])
    await editor.solved('68.28 mm')
    await editor.drag([30, 20], [30, 27])
    await editor.solved('60.00 mm')
    await editor.drag([26, 24], [26, 18])
    await editor.solved('68.28 mm')
    await editor.drag([30, 30], [30, 33])
    await expect(editor.list('Constraints')).toContainText('8 × 15 mm, at 30, 25.5')
    await editor.click([26, 18], { clickCount: 2 })
    await editor.solved('60.00 mm')
    await editor.press('Delete', 'k')
    for (const corner of [
      [17, 8],
      [23, 8],
      [20, 13],
      [17, 8],
    ])
      await editor.click(corner)
    await expect(editor.list('Constraints')).toContainText('6 × 5 mm, at 20, 10.5')
    await editor.solved('68.28 mm')
    await editor.press('Delete')
  })

  await test.step('spacing is a halo round the wires', async () => {
    await editor.solved('60.00 mm')
    await editor.expectInk([], [[10, 21.5]])
    await editor.addConstraint('Spacing between wires')
    await editor.type('Distance', '4')
    await editor.solved()
    await editor.expectInk([[10, 21.5]], [[10, 22.5]])
  })
})

test('nets are assigned and styled, and every kind of constraint has a form', async ({ app }) => {
  const editor = await Editor.open(app, {
    design: designOf({ A: [0, 0], B: [40, 0], C: [0, 30], D: [40, 30] }),
  })
  const { page, properties } = editor

  await test.step('nets', async () => {
    await editor.solved('100.00 mm')
    await editor.tab('Nets')
    await editor.drag([20, 15], [-1, 31])
    await editor.click([40, 30], { hold: 'Shift' })
    await editor.press('n')
    await page.keyboard.type('GND\n')
    await editor.solved('80.00 mm')
    await editor.type('Name of Unnamed net', 'CLK', page)
    await page.getByLabel('Colour of GND').fill('#112233')
    await editor.button('Highlight CLK').click()
    await expect(editor.button('Highlight CLK')).toHaveAttribute('aria-pressed', 'true')
    await editor.button('Hide GND').click()
    await editor.expectInk(
      [[20, 0]],
      [
        [20, 30],
        [0, 30],
      ],
    )
    await editor.expectAccessible()
    await editor.button('Hide GND').click()
    await editor.expectInk([[20, 30]])
  })

  const scope = (label: string, net: string) =>
    properties.getByLabel(label, { exact: true }).selectOption(net)
  const addWire = async (from: string, to: string) => {
    await properties.getByLabel('From').fill(from)
    await editor.type('To', to)
  }
  const edits = {
    maxDegree: [
      { 'Most wires': '3', Pins: 'A' },
      { max: 3, pins: ['A'] },
    ],
    minSpacing: [{ Distance: '100 mil' }, { distance: 2.54 }],
    noCrossings: [{ Name: 'Tidy' }, { name: 'Tidy' }],
    minAngle: [{ 'Smallest angle': '45' }, { degrees: 45 }],
    pinClearance: [{ Distance: '2' }, { distance: 2 }],
    wireLength: [{ Shortest: '5', Longest: '' }, { min: 5 }],
    keepOut: [{ 'Corner 1 X': '7', 'Corner 1 Y': '8' }, { polygon: expect.arrayContaining([[7, 8]]) }],
    keepIn: [{ 'Corner 2 X': '70', 'Corner 2 Y': '-8' }, { polygon: expect.arrayContaining([[70, -8]]) }],
    maxParallelRun: [
      { 'Closer than': '1', 'Longest run': '12' },
      { distance: 1, max: 12 },
    ],
    required: [{}, { wires: [['A', 'B']] }],
    forbidden: [{}, { wires: [['A', 'B']] }],
    maxPathLength: [
      { Source: 'C', 'Longest path': '99' },
      { source: 'C', max: 99 },
    ],
    maxHops: [
      { Source: 'D', 'Most wires': '4' },
      { source: 'D', max: 4 },
    ],
    maxBranchPins: [
      { Source: 'B', 'Most pins': '5' },
      { source: 'B', max: 5 },
    ],
  }
  const expected: object[] = []
  await page.getByRole('switch', { name: 'Search after each edit' }).uncheck()
  await editor.press('Escape')

  for (const { kind, title, fields } of Object.values(KINDS)) {
    await test.step(title, async () => {
      const [typed, values] = edits[kind]
      const has = (name: string) => fields.some((field) => field.name === name)
      await editor.addConstraint(title)
      for (const [label, text] of Object.entries(typed)) await editor.type(label, text)
      if (has('nets')) await scope('Nets', 'CLK')
      if (has('otherNets')) await scope('Against nets', 'GND')
      if (has('wires')) {
        await addWire('A', 'C')
        await expect(properties.getByRole('alert')).toHaveText('A and C are in different nets.')
        await addWire('A', 'B')
      }
      if (kind === 'keepOut' || kind === 'required') await editor.expectAccessible()
      await editor.list('Constraints').getByRole('switch', { checked: true }).click()
      expected.push({
        kind,
        ...values,
        ...(has('nets') && { nets: ['CLK'] }),
        ...(has('otherNets') && { otherNets: ['GND'] }),
        enabled: false,
      })
    })
  }
  const { design } = await editor.exportJson(app)
  expect(design.constraints).toEqual(expected)
  expect(design.netStyles).toEqual([{ net: 'GND', color: '#112233' }])
})

test('a stored design is offered two sources, and a keep-in from its outline', async ({ app }) => {
  const ell = [
    [-5, -5],
    [45, -5],
    [45, 35],
    [35, 35],
    [35, 5],
    [-5, 5],
    [-5, -5],
  ]
  const design = {
    ...designOf({ A: [0, 0], B: [10, 0], C: [40, 20], D: [40, 30] }),
    constraints: ['A', 'D'].map((source) => ({ kind: 'maxBranchPins', source, max: 3 })),
    outline: [ell],
  }
  const editor = await Editor.open(app, { design })

  await test.step('the design keeps its meaning', async () => {
    await expect(editor.page.getByRole('radio', { name: 'Straight' })).toBeChecked()
    await expect(editor.list('Constraints')).toContainText('From D: at most 3 pins')
    await editor.solved('56.06 mm')
  })

  await test.step('wires bend to stay inside the outline', async () => {
    await editor.page.getByRole('radio', { name: 'Bent' }).check()
    await editor.button('Keep wires inside the outline').click()
    await editor.solved('61.31 mm')
  })

  await test.step('as sources, the two pins share the net', async () => {
    await editor.page.getByRole('complementary', { name: 'Design' }).getByText('Make both sources').click()
    await editor.solved('20.00 mm')
  })
})
