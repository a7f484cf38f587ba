import { describe, expect, test } from 'vitest'
import { captionOf } from '../../renderer/canvas/captions.ts'
import { Courses } from '../../renderer/canvas/courses.ts'
import { marksOf } from '../../renderer/canvas/marks.ts'
import { Board } from '../../src/board/board.ts'
import { finish } from '../../src/board/steps.ts'
import { rectangle } from '../../src/design/edits/constraints.ts'
import { judgeLayout } from '../../src/constraints/violations.ts'
import { parseDesign } from '../../src/design/schema.ts'
import { settled } from './fakeClient.ts'
import { withTool } from './pointer.ts'

const pin = (id, x, y, rest = {}) => ({ id, x, y, ...rest })

async function solved(design, layouts = 1) {
  const editor = withTool('select', {})
  const { canvas, workspace, client } = editor
  canvas.edit('Load', () => parseDesign(design))
  await workspace.saver.save()
  workspace.handle(client.finishSearch(layouts))
  await settled()
  const { picture } = canvas
  return { ...editor, picture, caption: (at) => canvas.hit(at) && captionOf(picture, canvas.hit(at)) }
}

function withPixels(options) {
  const editor = withTool('select', {})
  editor.canvas.edit('LEDs', (design) => ({ ...design, bench: { trade: 'led' } }))
  editor.workspace.services.preferences.setGridStep(editor.doc.design, 1)
  Object.assign(editor.canvas.options, options)
  editor.canvas.setTool('row')
  return editor
}

describe('routes', () => {
  const detour = {
    routing: 'bent',
    pins: [pin('A', 0, 0), pin('B', 18, 0)],
    constraints: [{ kind: 'keepOut', polygon: rectangle([4, -3], [14, 20]) }],
  }

  test('a wire is found and measured along its route', async () => {
    const { caption, canvas } = await solved(detour)
    expect(caption([9, -3])).toBe('A – B · 20.00 mm')
    expect(canvas.hit([2, 0.5])).toBeUndefined()
  })

  test('a wire that is only marked has its route too', async () => {
    const { caption } = await solved({
      ...detour,
      pins: [...detour.pins, pin('C', 9, -30)],
      constraints: [...detour.constraints, { kind: 'forbidden', wires: [['A', 'B']] }],
    })
    expect(caption([9, -3])).toBe('A – B · 20.00 mm')
  })

  test('a drag asks for a routed preview, and shows it', async () => {
    const { drag, client, picture } = await solved(detour)
    client.previewLayout = async (design) => ({ tree: judgeLayout(design, [['A', 'B']]).layout, hint: {} })
    drag(
      [
        [0, 0],
        [0, -10],
      ],
      {},
      false,
    )
    expect(picture.strandOf(['A', 'B']).path.join(' ')).toBe('0,-10 4,-3 14,-3 18,0')
    await settled()
    expect(picture.strandOf(['A', 'B']).path.join(' ')).toBe('0,-10 14,-3 18,0')
  })

  test('until then, a route is carried whole or keeps its right angles', () => {
    const boardOf = (...pins) => new Board({ pins, units: 'mm' })
    const routedOn = boardOf(pin('A', 0, 0), pin('B', 5, 5))
    const strand = { a: 0, b: 1, bends: [[5, 0]], routedOn, length: 10, jumper: false }
    const pulled = (...pins) =>
      finish(Courses.of([strand]))
        .pulledTo(boardOf(...pins), 'rightAngle')
        .path(0)
        .join(' ')
    expect(pulled(pin('A', 1, 1), pin('B', 6, 6))).toBe('1,1 6,1 6,6')
    expect(pulled(pin('A', 0, 2), pin('B', 7, 5))).toBe('0,2 7,2 7,5')
  })

  test('collinear wires are drawn apart, broken round foreign pins, and can each be picked', async () => {
    const { picture, caption } = await solved({
      pins: [0, 10, 20, 30].map((x, i) => pin('ABCD'[i], x, 0, { net: `N${i % 2}` })),
    })
    expect(picture.strokes.map(({ pieces }) => pieces.length)).toEqual([2, 2])
    expect([caption([15, -0.3]), caption([15, 0.3])].sort()).toEqual(['A – C · 20.00 mm', 'B – D · 20.00 mm'])
  })
})

describe('sources', () => {
  const pins = [pin('S', 0, 0, { source: true }), pin('A', 10, 0), pin('B', 20, 0), pin('C', -10, 0)]
  const colorCount = ({ scene }) => scene.batches.filter(({ wires }) => wires.length > 0).length

  test('colours are offered only where they tell something apart', async () => {
    expect((await solved({ pins: pins.slice(1) })).canvas.colorBy).toBeUndefined()
    const cables = [
      { name: 'thick', capacity: 2, price: 1.5 },
      { name: 'thin', capacity: 1, price: 1 },
    ]
    const { picture, caption } = await solved({ pins, cables })
    expect([picture.colorChoices, picture.colorBy, colorCount(picture)]).toEqual([
      ['net', 'branch', 'cable'],
      'cable',
      2,
    ])
    expect(picture.cableWeights.get('thick')).toBeGreaterThan(picture.cableWeights.get('thin'))
    expect(caption([5, 0])).toMatch(/10.00 mm · load 2 · thick$/)
    picture.wantedColorBy = 'net'
    expect(colorCount(picture)).toBe(1)
  })

  test('pixels are numbered from their controller, one colour a string', async () => {
    const { picture, caption } = await solved({ pins, bench: { trade: 'led' } })
    expect(Object.fromEntries(picture.scene.strings.numbers)).toEqual({ 1: 1, 2: 2, 3: 1 })
    expect([colorCount(picture), caption([20, 0])]).toEqual([2, 'B · Unnamed net · string 2, pixel 2'])
  })

  test('an overloaded wire is marked, and not those that it feeds', () => {
    const design = parseDesign({ pins, constraints: [{ kind: 'maxBranchPins', max: 1 }] })
    const { layout, violations } = judgeLayout(design, [
      ['S', 'A'],
      ['A', 'B'],
      ['S', 'C'],
    ])
    const shown = { kind: 'closest', wires: layout.wires, tree: { ...layout, violations } }
    expect(marksOf(design, shown)).toEqual([{ name: 'violating', wires: [['S', 'A']] }])
  })
})

test('a keep-in is drawn with the keep-out tool, and caught by its edge alone', () => {
  const { click, drag, canvas, doc } = withTool('keepOut', {})
  canvas.options.area = 'keepIn'
  drag([
    [0, 0],
    [20, 10],
  ])
  expect(doc.undoLabel).toBe('Draw a keep-in')
  click([10, 5])
  expect(doc.selection.constraint).toBeUndefined()
  click([5, 0])
  drag([
    [5, 0],
    [6, 1],
  ])
  drag([
    [1, 1],
    [0, 0],
  ])
  expect(doc.design.constraints.map(({ kind, polygon }) => `${kind} ${polygon.join(' ')}`)).toEqual([
    'keepIn 0,0 21,1 21,11 1,11',
  ])
})

describe('pixels are spaced', () => {
  test('along a line, by pitch or by count', () => {
    const { drag, canvas, pins } = withPixels({ pitch: 4 })
    drag([
      [0, 0],
      [9, 0],
    ])
    canvas.options.count = 2
    drag([
      [0, 5],
      [9, 5],
    ])
    expect(pins()).toBe('P1 0,0; P2 4,0; P3 8,0; P4 0,5; P5 9,5')
  })

  test('round a circle, with no pixel twice', () => {
    const { drag, pins } = withPixels({ curve: 'circle', pitch: 15 })
    drag([
      [0, 0],
      [10, 0],
    ])
    expect(pins()).toBe('P1 10,0; P2 0,10; P3 -10,0; P4 0,-10')
  })

  test.each([
    [[6, -8], 3, 'P1 -10,0; P2 0,-10; P3 10,0'],
    [[0, 20], 3, 'P1 -10,0; P2 0,20; P3 10,0'],
    [[3, 0], 3, 'P1 -10,0; P2 0,0; P3 10,0'],
    [[30, 0], 2, 'P1 -10,0; P2 10,0'],
  ])('along the arc through %j, in one step', (through, count, expected) => {
    const { drag, click, pins, doc } = withPixels({ curve: 'arc', count })
    drag([
      [-10, 0],
      [10, 0],
    ])
    click(through)
    expect(pins()).toBe(expected)
    doc.undo()
    expect(pins()).toBe('')
  })
})
