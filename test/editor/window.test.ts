import { describe, expect, test } from 'vitest'
import { MOST_NEW_NAMES, NameWidths } from '../../renderer/canvas/nameWidths.ts'
import { fitted, roundLength, toDesign, toScreen, zoomed } from '../../renderer/canvas/view.ts'
import { commandForKey } from '../../renderer/commands/shortcuts.ts'
import { readNumber } from '../../renderer/ui/numberText.ts'
import { COMMANDS } from '../../src/commands.ts'

describe('shortcuts', () => {
  const stroke = (shortcut) => ({
    key: shortcut.split('+').at(-1).replace('Plus', '+'),
    code: '',
    ctrlKey: shortcut.includes('CmdOrCtrl'),
    shiftKey: shortcut.includes('Shift'),
  })

  test('each one calls its own command', () => {
    for (const { id, shortcut, alias } of COMMANDS.filter(({ role }) => !role)) {
      for (const keys of [shortcut, alias].filter(Boolean))
        expect(commandForKey({ metaKey: false, ...stroke(keys) }, false).id).toBe(id)
    }
  })

  test('a text field keeps its keys', () => {
    const whileTyping = (keys) => commandForKey({ metaKey: false, ...stroke(keys) }, true)?.id
    const keys = ['P', 'Backspace', 'CmdOrCtrl+Z', 'CmdOrCtrl+A', 'CmdOrCtrl+V', 'CmdOrCtrl+E']
    expect(keys.flatMap((each) => whileTyping(each) ?? [])).toEqual(['file.export'])
  })

  test('they work on other keyboards', () => {
    expect(commandForKey({ key: 'я', code: 'KeyZ', ctrlKey: true, shiftKey: false }, false).id).toBe(
      'edit.undo',
    )
    // AltGr, as Windows reports it, types a character.
    expect(commandForKey({ key: '=', code: 'Digit0', ctrlKey: true, altKey: true }, true)).toBeUndefined()
  })
})

test.each([
  ['2.54', 2.54],
  [' -2,5 ', -2.5],
  ['0.1 in', 2.54],
  ['100mil', 2.54],
  ['1e3', 1000],
  ['1,000', 'Use a point for decimals, and no separator for thousands.'],
  ['3 feet', 'Type a number.'],
  ['', 'Type a number.'],
  ['1e999', 'That number is too large.'],
])('%j typed as millimetres is %j', (text, value) => {
  expect(readNumber(text, { unit: 'mm' })).toBe(value)
})

describe('the view', () => {
  const view = { centre: [5, -3], scale: 4, width: 800, height: 600, mirrored: true }

  test('zooms about the pointer, from either side of the board', () => {
    const under = toDesign(view, [100, 50])
    expect(toScreen(zoomed(view, 3, [100, 50]), under)).toEqual([expect.closeTo(100), expect.closeTo(50)])
  })

  test('fits a single point, and the largest design', () => {
    expect(fitted(view, { minX: 1, minY: 1, maxX: 1, maxY: 1 }, 20).scale).toBeLessThan(30)
    const [x, y] = toScreen(fitted(view, { minX: -1e9, minY: -1e9, maxX: 1e9, maxY: 1e9 }, 20), [1e9, 1e9])
    expect(x > 0 && y < 600).toBe(true)
  })

  test('has a round scale bar', () => {
    expect([0.037, 1, 19, 730].map(roundLength)).toEqual([0.02, 1, 10, 500])
  })
})

test('new names are measured a few to a frame, each once, until all are known', () => {
  const measured = []
  const brush = {
    palette: {},
    useFont: () => {},
    context: { measureText: (text) => ({ width: measured.push(text) }) },
  }
  const names = Array.from({ length: 70 }, (_, i) => `P${i}`)
  const frame = () => {
    const widths = new NameWidths(brush, MOST_NEW_NAMES)
    return [names.filter((name) => widths.of(name, { size: 10, weight: 500 })).length, widths.deferred]
  }
  expect([frame(), frame(), frame()]).toEqual([
    [32, true],
    [64, true],
    [70, false],
  ])
  expect(measured).toEqual(names)
})
