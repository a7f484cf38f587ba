import fc from 'fast-check'
import { expect, test } from 'vitest'
import { finish } from '../../src/board/steps.ts'
import { drawApart, sideBySide } from '../../src/formats/drawing/apart.ts'
import { crossingShare, pointToSegment } from '../../src/geometry/segments.ts'

const pathOf = (text) => text.split(' ').map((pair) => pair.split(',').map(Number))
const pieces = (path) => path.slice(1).map((point, i) => [...path[i], ...point])
const cross = (a, b) => pieces(a).some((p) => pieces(b).some((q) => crossingShare(...p, ...q) >= 0))
const gapTo = (point, path) => Math.min(...pieces(path).map((piece) => pointToSegment(...point, ...piece)))

test('wires that only meet at a pin are left as they are', () => {
  const paths = ['0,0 10,0', '10,0 20,0', '20,0 20,10 30,10', '5,5 5,5'].map(pathOf)
  drawApart(paths, { gap: 1, pins: paths.map(([start]) => start), radius: 2 }).forEach((strokes, i) => {
    expect(strokes).toHaveLength(1)
    expect(strokes[0]).toBe(paths[i])
  })
})

test('a bus along one line, at any angle, is drawn side by side and clear of the pins that it passes', () => {
  const property = fc.property(
    fc.integer({ min: 0, max: 359 }),
    fc.integer({ min: 2, max: 8 }),
    (degrees, width) => {
      const angle = (degrees * Math.PI) / 180
      const at = (step) => [500 + 30 * step * Math.cos(angle), 30 * step * Math.sin(angle)]
      const paths = Array.from({ length: width }, (_, i) =>
        i % 2 ? [at(i), at(i + width)] : [at(i + width), at(i)],
      )
      const pins = paths.flat()
      const drawn = drawApart(paths, { gap: 1, pins, radius: 2 })
      const offsets = drawn.map((strokes) =>
        Math.min(...strokes.map((stroke) => gapTo(at(width - 0.5), stroke))),
      )
      expect(offsets.map(Math.round).sort()).toEqual([0, 1, 1, 2, 2, 3, 3, 4].slice(0, width))
      drawn.forEach((strokes, i) => {
        expect([strokes[0][0], strokes.at(-1).at(-1)]).toEqual(paths[i])
        for (const pin of pins.filter((pin) => !paths[i].includes(pin)))
          for (const stroke of strokes) expect(gapTo(pin, stroke)).toBeGreaterThan(2 - 1e-6)
      })
    },
  )
  fc.assert(property, { seed: 12, numRuns: 40 })
})

test.each([
  ['0,0 20,20 40,20 60,0', '10,0 20,20 40,20 50,0'],
  ['0,0 20,20 40,20 60,0', '50,0 40,20 20,20 10,0'],
  ['10,0 20,20 40,20 50,0', '0,0 20,20 40,20 60,0'],
  ['0,20 50,20 50,50', '10,30 10,20 50,20 50,40 40,40'],
  ['0,0 30,20 60,0', '20,0 30,20 40,0'],
])('%s and %s go round the same corners without touching or changing sides', (...texts) => {
  const [a, b] = finish(sideBySide(texts.map(pathOf), 1))
  expect(cross(a, b)).toBe(false)
  expect(
    Math.min(...a.map((point) => gapTo(point, b)), ...b.map((point) => gapTo(point, a))),
  ).toBeGreaterThan(0.5)
})

test('wires between pins that are in line but for rounding are drawn apart too', () => {
  const [short, long] = finish(sideBySide(['500,300 515,326', '515,326 470,248.1'].map(pathOf), 1))
  expect(gapTo([507.5, 313], long) - gapTo([507.5, 313], short)).toBeCloseTo(1, 1)
})
