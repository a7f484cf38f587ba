// A Pixelblaze map: each pixel's [x, y] or [x, y, z], in the order of wiring and in any one unit.
import type { Content } from '../content.ts'
import { thisIs } from '../foreign.ts'
import { isFields, listIn, numberIn } from '../parsed.ts'
import { fault, type Reading } from '../reading.ts'
import { Pixels } from './pixels.ts'

export function readPixelblazeMap(value: unknown, reading: Reading): Content {
  const positions = listIn(value, 'the file')
  if (isFields(positions[0]))
    throw thisIs(
      'a JSON list of objects, which is no format that Spanwire reads; save them as CSV, or as the "pins" of a design file',
    )
  const pixels = new Pixels()
  positions.forEach((item, number) => {
    const place = `[${number}]`
    const position = listIn(item, place)
    const { length } = positions[0] as unknown[]
    if (position.length < 2 || position.length > 3)
      throw fault(
        place,
        `a position in a Pixelblaze map is [x, y] or [x, y, z], but this has ${position.length} values`,
      )
    if (position.length !== length)
      throw fault(place, `this position has ${position.length} values, but the first has ${length}`)
    pixels.add(
      number,
      position.map((figure, axis) => numberIn(figure, `${place}[${axis}]`)),
      place,
    )
  })
  return pixels.finish('', { units: reading.units(), step: 1 }, reading)
}
