import { describe, expect, test } from 'vitest'
import { pinsByNet } from '../../src/design/edits/nets.ts'
import { parseDesign } from '../../src/design/schema.ts'
import { withTool } from './pointer.ts'

/** Three DIP-8s at a pitch of 2, 6 wide, with pin 1 at x = 0, 20 and 40. Pins 1 to 4 run down, and 5 to 8 up. */
function withDips() {
  const editor = withTool('dip', {})
  const { canvas, doc, click, drag } = editor
  Object.assign(canvas.options, { dipPins: 8, pitch: 2, dipWidth: 6 })
  for (const x of [0, 20, 40]) click([x, 0])
  canvas.setTool('wire')
  const at = (id) => doc.design.pins.filter((pin) => pin.id === id).flatMap(({ x, y }) => [x, y])
  return {
    ...editor,
    draw: (from, to, keys, release) => drag([at(from), at(to)], keys, release),
    box: (x1, y1, x2, y2) =>
      drag([
        [x1, y1],
        [x2, y2],
      ]),
    nets: () =>
      [...pinsByNet(parseDesign(doc.design))]
        .filter(([, ids]) => ids.length > 1)
        .map(([net, ids]) => `${net}: ${ids.join(' ')}`)
        .sort(),
  }
}

describe('drawing from pin to pin', () => {
  test('joins their nets in one step, and requires no wire', () => {
    const { draw, nets, doc } = withDips()
    draw('U1.1', 'U2.1')
    draw('U3.2', 'U3.3')
    draw('U3.1', 'U2.1')
    expect(nets()).toEqual(['N1: U1.1 U2.1 U3.1', 'N2: U3.2 U3.3'])
    draw('U3.2', 'U1.1')
    expect([nets(), doc.design.constraints]).toEqual([['N1: U1.1 U2.1 U3.1 U3.2 U3.3'], []])
    doc.undo()
    expect(nets()).toHaveLength(2)
  })

  test('takes a typed name once, counts on from it, and keeps it over a made-up one', () => {
    const { draw, nets, canvas } = withDips()
    draw('U1.8', 'U2.8')
    draw('U2.8', 'U3.8')
    canvas.options.typedNet = 'D0'
    draw('U1.1', 'U2.1')
    draw('U1.2', 'U2.2', {}, false)
    expect(canvas.ghost.caption).toBe('Connect as D1')
    canvas.tool.up({ at: [20, 2] })
    draw('U1.8', 'U1.2')
    expect(nets()).toEqual(['D0: U1.1 U2.1', 'D1: U1.2 U1.8 U2.2 U2.8 U3.8'])
  })

  test('does nothing if its first pin is deleted on the way', () => {
    const { click, canvas, doc, nets } = withDips()
    click([0, 0])
    canvas.edit('Delete', (design) => ({ ...design, pins: design.pins.slice(1) }))
    click([20, 0])
    expect([nets(), doc.undoLabel]).toEqual([[], 'Delete'])
  })
})

describe('a bus', () => {
  test('runs from a boxed row, held by any pin, to one row and then the next', () => {
    const { box, draw, nets, doc } = withDips()
    box(-2, -2, 2, 5)
    draw('U1.2', 'U2.3')
    // This row's numbers run up, but the lines stay parallel.
    draw('U1.1', 'U3.8')
    expect(nets()).toEqual(['D0: U1.1 U2.2 U3.8', 'D1: U1.2 U2.3 U3.7', 'D2: U1.3 U2.4 U3.6'])
    doc.undo()
    expect(nets()[0]).toBe('D0: U1.1 U2.2')
  })

  test('turns round where it would not fit, and counts on from a typed name', () => {
    const { box, draw, nets, canvas } = withDips()
    box(-2, -2, 2, 3)
    canvas.options.typedNet = 'A'
    draw('U1.1', 'U2.4')
    expect(nets()).toEqual(['A0: U1.1 U2.4', 'A1: U1.2 U2.3'])
  })

  test('says why it cannot be made, and changes nothing', () => {
    const { box, draw, canvas, doc } = withDips()
    draw('U3.1', 'U3.2')
    const before = doc.design
    box(-2, -2, 2, 8)
    draw('U1.1', 'U2.2')
    expect(canvas.ghost.caption).toBe('No row of 4 pins here')
    canvas.escape()
    draw('U1.1', 'U3.1')
    expect(canvas.ghost.caption).toBe('Two lines of this bus would be joined through net N1.')
    expect(doc.design).toBe(before)
  })

  test('takes a row out of the unnamed net line by line', () => {
    const { drag, draw, nets, canvas } = withDips()
    canvas.setTool('row')
    drag([
      [0, 20],
      [2, 20],
    ])
    canvas.setTool('wire')
    draw('J1.1', 'U1.2')
    expect(nets()).toEqual(['D0: U1.2 J1.1', 'D1: U1.3 J1.2'])
  })
})

test("a part's body selects it, Shift adds another, and a drag moves them in one step", () => {
  const { click, drag, canvas, doc } = withDips()
  const corners = () => [0, 8, 16].map((i) => `${doc.design.pins[i].x},${doc.design.pins[i].y}`).join(' ')
  canvas.setTool('select')
  drag([
    [3, 3],
    [5.2, 8],
  ])
  expect([corners(), doc.undoLabel, doc.selection.pins.size]).toEqual(['2,5 20,0 40,0', 'Move U1', 8])
  click([23, 3], { shift: true })
  drag([
    [23, 3],
    [23, 13],
  ])
  expect(corners()).toBe('2,15 20,10 40,0')
  click([23, 13], { shift: true })
  expect([...doc.selection.pins].every((id) => id.startsWith('U1.'))).toBe(true)
})

test("a panel's terminals start unconnected, and are connected by drawing", () => {
  const { canvas, doc, click, drag } = withTool('pin', {})
  canvas.edit('Panel', (design) => ({ ...design, bench: { trade: 'panel' } }))
  for (const x of [0, 20, 40]) click([x, 0])
  canvas.setTool('wire')
  drag([
    [0, 0],
    [40, 0],
  ])
  expect([doc.design.pins.map(({ net }) => net), doc.design.constraints]).toEqual([['N1', 'P2', 'N1'], []])
})
