import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { designOf, listed, pinsOf, read, write } from './support.ts'

const xmodel = (attributes) =>
  `<?xml version="1.0"?>\n<custommodel name="Star" ${attributes}>\n</custommodel>`

describe('reading', () => {
  test.each([
    ['{"width":3,"height":2,"map":[1,-1,2,-1,3,-1]}', {}],
    ['{"height":2,"map":[1,-1,2,65535,3]}', {}],
    ['{"map":[1,-1,2,-1,3,-1]}', { gridWidth: 3 }],
    [xmodel('parm1="3" parm2="2" CustomModel="1,,2;, 3 ,"'), {}],
    [xmodel('CustomModel="" CustomModelCompressed="3,1,1;1,0,0;2,0,2"'), {}],
    [
      '<models type="exported"><model DisplayAs="Custom" CustomWidth="3" CustomModel="1,,2;0,3,"/></models>',
      {},
    ],
  ])('%s is a grid that needs a pitch', async (text, options) => {
    const imported = await read('prop.dat', text, { ...options, pitch: 2.54 })
    expect(listed(imported)).toEqual([
      ['1', 0, 0],
      ['2', 5.08, 0],
      ['3', 2.54, 2.54],
    ])
    expect(imported.design.bench).toEqual({ trade: 'led' })
    expect((await read('prop.dat', text, options)).warnings.join()).toContain('until you give the pitch')
  })

  test.each([
    ['[[0,0,0],[3,4,0]]', [3, 4], undefined],
    ['[[0,7,0],[3,7,4]]', [3, 4], 'same y, so their z is read in its place'],
    ['[[0,0,0],[3,4,5]]', [3, 4], 'a third dimension, 5 deep'],
    [xmodel('Depth="2" CustomModel="1,;,|,;,2"'), [1, 1], 'a third dimension'],
    [xmodel('CustomModel="1,2,,2"'), [2, 0], 'fills several cells is one pin, in their middle: 2'],
    [xmodel('CustomModel="1,5"'), [1, 0], 'the numbers skip before 5'],
  ])('%s has its second pixel at %j', async (text, position, warning) => {
    const imported = await read('prop.dat', text, { units: 'mm', pitch: 1 })
    expect(listed(imported)[1].slice(1)).toEqual(position)
    expect(imported.warnings).toEqual(warning ? [expect.stringContaining(warning)] : [])
  })

  test.each([
    ['{"map":[0,2,1]}', 'states no width'],
    ['{"width":2,"height":1,"map":[0,1,2]}', 'map[2]: this LED is past the end of the grid'],
    ['{"width":2,"map":[0,null]}', "map[1]: expected an LED's number"],
    ['{"width":0,"map":[]}', 'width: expected a whole number above 0'],
    ['[[0,0],[1]]', '[1]: a position in a Pixelblaze map is [x, y] or [x, y, z]'],
    ['[[0,0],[1,"2"]]', '[1][1]: expected a number'],
    [xmodel('CustomModel="1,x"'), 'CustomModel, row 1, column 2: "x" is not a whole number'],
    [xmodel('CustomModelCompressed="1,0"'), 'entry 1: expected a node, a row and a column'],
    [xmodel('CustomModel="1'), 'this is not valid XML'],
    ['<treemodel DisplayAs="Tree 360"/>', 'of the kind "Tree 360", which lists no pixels'],
  ])('%s is refused', async (text, message) => {
    await expect(read('prop.dat', text)).rejects.toThrow(message)
  })
})

describe('writing', () => {
  // C D
  // B A E, with two strings from a controller below: A B C, and E D.
  const PROP = designOf(
    [
      ['A', 25, 25],
      ['B', 0, 25],
      ['C', 0, 0],
      ['D', 25, 0],
      ['E', 50, 25],
      ['Box', 33, 90],
    ],
    { name: '"map":[ <&>' },
  )
  PROP.pins[5].source = true
  const wires = ['AB', 'CB', 'DE', ['E', 'Box'], ['Box', 'A']].map((ends) => [...ends])
  const FORMATS = ['wled', 'pixelblaze', 'xmodel']

  test.each(FORMATS)('%s reads back in the order of wiring, without the controller', async (format) => {
    const { bytes, warnings } = await write(format, PROP, { wires })
    const back = await read('prop.dat', bytes, { units: 'mm' })
    expect(listed(back).map(([, x, y]) => `${x} ${y}`)).toEqual(['50 25', '25 0', '25 25', '0 25', '0 0'])
    expect([back.design.name, back.warnings]).toEqual([format === 'pixelblaze' ? 'prop' : PROP.name, []])
    expect(warnings.join()).toMatch(/controller.*Box.*2 from E and 3 from A/)
  })

  test('WLED finds the map by its very text, and reads numbers to the end', async () => {
    const { text } = await write('wled', PROP, { wires })
    expect(
      text
        .slice(text.indexOf('"map":[') + 7)
        .split(',')
        .map((cell) => parseInt(cell)),
    ).toEqual([4, 1, -1, 3, 2, 0])
    expect(JSON.parse(text)).toMatchObject({ width: 3, height: 2 })
    expect(JSON.parse((await write('wled', PROP, { wires, mirrored: true })).text).map).toEqual([
      -1, 1, 4, 0, 2, 3,
    ])
  })

  test('xLights is told where each string starts', async () => {
    const { text } = await write('xmodel', PROP, { wires })
    for (const part of [
      'parm1="3" parm2="2"',
      'CustomStrings="2" String1="1" String2="3"',
      'CustomModel="5,2,;4,3,1"',
    ])
      expect(text).toContain(part)
  })

  test.each(FORMATS)('%s refuses a wiring that forks', async (format) => {
    const forked = wires.with(2, ['A', 'D'])
    await expect(write(format, PROP, { wires: forked })).rejects.toThrow('the wiring forks at A')
  })

  test('a pitch that would merge pixels, or pixels in one place, are refused', async () => {
    await expect(write('wled', PROP, { wires, pitch: 80 })).rejects.toThrow('would share a cell of 80 mm')
    await expect(write('wled', PROP, { wires, pitch: 0.1 })).rejects.toThrow('at most 255 cells a side')
    const twins = designOf([
      ['A', 0, 0],
      ['B', 0, 0],
      ['C', 9, 9],
    ])
    await expect(write('xmodel', twins)).rejects.toThrow('A and B would share a cell')
  })

  test('a sparse grid keeps its own pitch', async () => {
    const places = [
      [0, 0],
      [7, 3],
      [20, 11],
      [45, 30],
    ].map(([x, y], i) => [String(i + 1), x * 2.5, y * 2.5])
    expect(await pinsOf('a.xmodel', (await write('xmodel', designOf(places))).bytes)).toEqual(places)
  })

  test('scattered pixels each get a cell of their own, near their place', async () => {
    const cell = fc.tuple(fc.nat(60), fc.nat(60), fc.nat(9), fc.nat(9))
    const scattered = fc.uniqueArray(cell, { minLength: 2, maxLength: 30, selector: ([x, y]) => `${x} ${y}` })
    const staysApart = async (cells, format) => {
      const design = designOf(cells.map(([x, y, dx, dy], i) => [`L${i}`, x + dx / 31, y + dy / 29]))
      const { bytes, text } = await write(format, design)
      const pitch = Number(/itch\W+([\d.]+)/.exec(text)[1])
      const back = await pinsOf('prop.dat', bytes)
      expect(back).toHaveLength(cells.length)
      for (const [axis, name] of [
        [1, 'x'],
        [2, 'y'],
      ]) {
        const least = Math.min(...design.pins.map((pin) => pin[name]))
        back.forEach((pixel, i) =>
          expect(Math.abs(pixel[axis] + least - design.pins[i][name])).toBeLessThan(0.501 * pitch),
        )
      }
    }
    await fc.assert(fc.asyncProperty(scattered, fc.constantFrom('wled', 'xmodel'), staysApart), {
      seed: 6,
      numRuns: 40,
    })
  })
})
