import { describe, expect, test } from 'vitest'
import { withTool } from './pointer.ts'

describe('the select tool', () => {
  test('selects by click, shift-click and box', () => {
    const { click, drag, selected } = withTool('select')
    click([0.3, 0.3])
    click([10, 10], { shift: true })
    expect(selected()).toBe('AC')
    click([0, 0], { shift: true })
    drag(
      [
        [12, -2],
        [5, 2],
      ],
      { shift: true },
    )
    expect(selected()).toBe('BC')
    click([10, 0])
    expect(selected()).toBe('B')
    click([5, 5])
    expect(selected()).toBe('')
  })

  test('a drag is one step, moves all that is selected, and snaps the pin in hand', () => {
    const { drag, pins, doc } = withTool('select', { A: [0.25, 0], B: [10, 0.5] })
    drag([
      [-2, -2],
      [12, 2],
    ])
    drag([
      [0.5, 0.2],
      [2, 1],
      [3.4, 2.3],
    ])
    expect(pins()).toBe('A 3,2; B 12.75,2.5')
    doc.undo()
    expect([pins(), doc.undoLabel]).toEqual(['A 0.25,0; B 10,0.5', undefined])
  })

  test('a tremor, a drag that comes back and one that is cancelled change nothing', () => {
    const { drag, canvas, doc } = withTool('select')
    drag(
      [
        [0, 0],
        [0.2, 0.2],
      ],
      { alt: true },
    )
    drag([
      [0, 0],
      [5, 5],
      [0, 0],
    ])
    drag(
      [
        [0, 0],
        [5, 5],
      ],
      {},
      false,
    )
    expect(canvas.picture.scene.board.point(0)).toEqual([5, 5])
    canvas.escape()
    canvas.tool.up({ at: [5, 5] })
    expect([doc.draft, doc.undoLabel]).toEqual([undefined, undefined])
  })

  test('an edit in mid-drag ends the drag, so that it cannot undo that edit', () => {
    const { drag, canvas, pins } = withTool('select')
    drag(
      [
        [0, 0],
        [5, 5],
      ],
      {},
      false,
    )
    canvas.edit('Delete', (design) => ({ ...design, pins: design.pins.slice(0, 2) }))
    canvas.tool.move({ at: [6, 6] })
    canvas.tool.up({ at: [6, 6] })
    expect(pins()).toBe('A 0,0; B 10,0')
  })

  test('a pin that is deleted while it is pressed is not selected', () => {
    const { drag, canvas, selected } = withTool('select')
    drag([[0, 0]], {}, false)
    canvas.edit('Delete', (design) => ({ ...design, pins: design.pins.slice(1) }))
    canvas.tool.up({ at: [0, 0] })
    expect(selected()).toBe('')
  })

  test('reshapes only the selected keep-out, and leaves it three corners', () => {
    const { click, drag, canvas, doc } = withTool('select', {}, [
      {
        kind: 'keepOut',
        polygon: [
          [0, 0],
          [8, 0],
          [0, 8],
        ],
      },
    ])
    const polygon = () => doc.design.constraints[0].polygon.join(' ')
    drag([
      [2, 2],
      [3, 3],
    ])
    click([2, 2])
    canvas.tool.doubleClick({ at: [8, 0] })
    expect(polygon()).toBe('0,0 8,0 0,8')
    drag([
      [4, 4],
      [8, 8],
    ])
    drag([
      [0, 0],
      [-1, 0],
    ])
    drag([
      [2, 2],
      [2, 3],
    ])
    expect(polygon()).toBe('-1,1 8,1 8,9 0,9')
  })

  test('the pins of a hidden net cannot be caught', () => {
    const { click, drag, canvas, selected } = withTool('select')
    canvas.edit('Hide', (design) => ({ ...design, netStyles: [{ net: '', hidden: true }] }))
    click([0, 0])
    drag(
      [
        [-5, -5],
        [20, 20],
      ],
      { shift: true },
    )
    expect(selected()).toBe('')
  })
})

describe('the placing tools', () => {
  test('a double click places one pin', () => {
    const { click, pins } = withTool('pin', {})
    click([1.2, 2.8])
    click([1.2, 2.8])
    expect(pins()).toBe('P1 1,3')
  })

  test('the pin tool drags a pin that is already there', () => {
    const { drag, pins } = withTool('pin', { A: [0, 0] })
    drag([
      [0, 0],
      [4, 4],
    ])
    expect(pins()).toBe('A 4,4')
  })

  test('a row comes from a drag or from two clicks', () => {
    const { click, drag, pins } = withTool('row', {})
    drag([
      [0, 0],
      [1.1, 0],
    ])
    click([0, 5])
    click([0, 6])
    expect(pins()).toBe('J1.1 0,0; J1.2 1,0; J2.1 0,5; J2.2 0,6')
  })

  test('too large a grid is refused in words', () => {
    const { drag, pins, toasts } = withTool('grid', {})
    drag([
      [0, 0],
      [500, 500],
    ])
    expect([pins(), toasts.shown[0].text]).toEqual(['', 'A design holds at most 20,000 pins.'])
  })

  test("a package's pins take no wires until they are given nets", () => {
    const { click, workspace, doc } = withTool('dip', {})
    click([0, 0])
    expect([doc.design.pins.length, workspace.wireCount]).toEqual([14, 0])
  })
})

test('a keep-out is a dragged rectangle or a clicked polygon', () => {
  const { click, drag, canvas, doc } = withTool('keepOut')
  drag([
    [0, 0],
    [4, 3],
  ])
  canvas.setTool('keepOut')
  for (const at of [
    [0, 0],
    [5, 0],
    [5, 0],
    [5, 5],
    [5, 5],
  ])
    click(at)
  expect(doc.design.constraints.map(({ polygon }) => polygon.join(' '))).toEqual([
    '0,0 4,0 4,3 0,3',
    '0,0 5,0 5,5',
  ])
  expect([canvas.toolName, doc.selection.constraint]).toEqual(['select', 1])
})

test('the wire tool requires a wire, and with Shift forbids it', () => {
  const { click, drag, doc } = withTool('wire')
  drag([
    [0, 0],
    [10, 10],
  ])
  click([10, 0])
  click([0, 0], { shift: true })
  expect(doc.design.constraints).toEqual([
    { kind: 'required', wires: [['A', 'C']] },
    { kind: 'forbidden', wires: [['B', 'A']] },
  ])
})

test('a held arrow key is one step', () => {
  const { click, canvas, doc, pins } = withTool('select', { A: [0, 0] })
  click([0, 0])
  for (const repeats of [false, false, true, true]) canvas.nudge([1, 0], repeats)
  doc.undo()
  expect(pins()).toBe('A 1,0')
})
