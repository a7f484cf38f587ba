// WLED's ledmap.json: for each cell of a grid, row by row, the number of the LED that is there, from 0, or -1.
import { InputError } from '../../../board/inputError.ts'
import type { Content } from '../content.ts'
import { expected, fieldsIn, listIn, textIn } from '../parsed.ts'
import { fault, type Reading } from '../reading.ts'
import { gridScale, Pixels } from './pixels.ts'

/** WLED's own mark for an empty cell. */
const NO_LED = 0xffff

function sideIn(value: unknown, place: string): number | undefined {
  if (value === undefined || (Number.isInteger(value) && Number(value) > 0))
    return value as number | undefined
  throw expected('a whole number above 0', value, place)
}

export function readWledMap(value: unknown, reading: Reading): Content {
  const fields = fieldsIn(value, 'the file')
  const cells = listIn(fields.map, 'map')
  const [stated, height] = [sideIn(fields.width, 'width'), sideIn(fields.height, 'height')]
  if (!stated && !height) reading.findings.grid = { width: true, pitch: false }
  const scale = gridScale(fields.pitch, 'pitch', reading)
  const width = stated ?? (height ? Math.ceil(cells.length / height) : reading.options.gridWidth)
  if (width === undefined)
    throw new InputError(
      'this WLED map states no width, so it gives no positions; give the number of cells in a row (--grid-width)',
    )
  const size = width * (height ?? Math.ceil(cells.length / width))
  if (cells.length < size)
    reading.warn(`map: it fills ${cells.length} of the grid's ${size} cells; the rest are taken to be empty`)

  const pixels = new Pixels()
  cells.forEach((number, cell) => {
    if (!Number.isInteger(number)) throw expected("an LED's number, or -1", number, `map[${cell}]`)
    if (Number(number) < 0 || number === NO_LED) return
    if (cell >= size)
      throw fault(`map[${cell}]`, `this LED is past the end of the grid of ${width} by ${height}`)
    pixels.add(Number(number), [cell % width, Math.floor(cell / width)], `map[${cell}]`)
  })
  return pixels.finish(textIn(fields.n), scale, reading)
}
