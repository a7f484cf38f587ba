// An xLights custom model: node numbers, from 1, in a grid. `CustomModel` parts its layers with "|", its rows with
// ";" and its cells with ","; `CustomModelCompressed` lists "node,row,column[,layer]" between semicolons.
import { InputError } from '../../../board/inputError.ts'
import { formatNumber, listNames } from '../../../board/wording.ts'
import type { Content } from '../content.ts'
import { thisIs } from '../foreign.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { type Attributes, walkXmlText } from '../xml.ts'
import { gridScale, Pixels } from './pixels.ts'

const MOST_MB = 10
const MOST_FILLED_CELLS = 500_000

function wholeNumber(text: string, place: string): number {
  if (/^\s*\d{1,9}\s*$/.test(text)) return Number(text)
  throw fault(place, `${quote(text)} is not a whole number`)
}

function* cellsOfGrid(data: string): Generator<[node: number, position: number[], place: string]> {
  let [column, row, layer] = [0, 0, 0]
  for (let at = 0; at < data.length; at++) {
    const sign = data[at]
    if (sign === ',') column++
    else if (sign === ';') [column, row] = [0, row + 1]
    else if (sign === '|') [column, row, layer] = [0, 0, layer + 1]
    else if (sign.trim() !== '') {
      const start = at
      while (at + 1 < data.length && !',;|'.includes(data[at + 1])) at++
      const place = `CustomModel, row ${row + 1}, column ${column + 1}`
      yield [wholeNumber(data.slice(start, at + 1), place), [column, row, layer], place]
    }
  }
}

function* cellsOfList(data: string): Generator<[node: number, position: number[], place: string]> {
  let count = 0
  for (const [entry] of data.matchAll(/[^;\s][^;]*/g)) {
    const place = `CustomModelCompressed, entry ${++count}`
    const [node, row, column, layer = 0, extra] = entry.split(',', 5).map((part) => wholeNumber(part, place))
    if (column === undefined || extra !== undefined)
      throw fault(place, `expected a node, a row and a column, but found ${quote(entry)}`)
    yield [node, [column, row, layer], place]
  }
}

function customModelIn(text: string, reading: Reading): Attributes {
  if (text.length > MOST_MB * 2 ** 20)
    throw new InputError(`an xLights model is limited to ${MOST_MB} MB; export the one model alone`)
  let first: Attributes | undefined
  const names: string[] = []
  let other: string | undefined
  walkXmlText(text, {
    open(name, attributes) {
      if ((attributes.CustomModel ?? attributes.CustomModelCompressed) !== undefined) {
        first ??= attributes
        names.push(quote(attributes.name ?? ''))
      } else if (name.endsWith('model')) other ??= attributes.DisplayAs ?? name
    },
  })
  if (!first) {
    const kind = other ? `an xLights model of the kind ${quote(other)}` : 'XML with no xLights model'
    throw thisIs(
      `${kind}, which lists no pixels; in xLights, right-click the model and export it as a custom model`,
    )
  }
  if (names.length > 1) reading.warn(`only the model ${names[0]} is read, not ${listNames(names.slice(1))}`)
  return first
}

export function readXlightsModel(text: string, reading: Reading): Content {
  const model = customModelIn(text, reading)
  const { CustomModel: grid = '', CustomModelCompressed: list = '' } = model
  const pixels = new Pixels()
  let filled = 0
  for (const [node, position, place] of list.trim() ? cellsOfList(list) : cellsOfGrid(grid)) {
    if (++filled > MOST_FILLED_CELLS)
      throw fault(place, `there are more filled cells than the limit of ${MOST_FILLED_CELLS}`)
    if (node > 0) pixels.add(node, position, place)
  }
  // The width is that of the whole prop, so it only suggests the pitch.
  const rough = Number(model.widthmm) / Number(model.CustomWidth ?? model.parm1)
  const hint =
    rough > 0 && rough < Infinity ? `, which the model's width puts near ${formatNumber(rough)} mm` : ''
  return pixels.finish(model.name ?? '', gridScale(model.Pitch, 'Pitch', reading, hint), reading)
}
