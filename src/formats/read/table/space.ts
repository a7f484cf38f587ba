// What a table's coordinates are measured on: the Earth, a map, a board, or a plain drawing.
import type { Trade } from '../../../design/bench.ts'
import type { Unit } from '../../../design/types.ts'
import type { Point } from '../../../geometry/segments.ts'
import type { Reading } from '../reading.ts'
import { looksLikeCentroids } from './guessColumns.ts'
import { hasName, isCentroidHeader, isMapAxis, ROTATION } from './header.ts'
import { roughValue } from './numbers.ts'
import { HEAD_ROWS } from './rows.ts'
import type { Structure } from './structure.ts'
import { areMapCoordinates } from './values.ts'

export interface Space {
  trade?: Trade
  /** For coordinates that state no unit. */
  likelyUnit?: Unit
  yUp: boolean
}

export function firstPoints({ body, columns }: Structure): Point[] {
  return body
    .slice(0, HEAD_ROWS)
    .map(({ cells }): Point => [roughValue(cells[columns.x]), roughValue(cells[columns.y])])
    .filter((point) => point.every(Number.isFinite))
}

function tradeOf(structure: Structure, { options }: Reading): Trade | undefined {
  const { headings, columns } = structure
  if (isMapAxis(headings[columns.y]) || options.crs) return 'site'
  if (isCentroidHeader(headings)) return 'board'
  if (hasName(headings, /^(?:led|pixel)(?:id|no|nr|num|number|index|name|#|x)?$/)) return 'led'
  if (hasName(headings, /^(?:turbine|wtg|substation)/)) return 'site'
  const points = firstPoints(structure)
  const isMetres =
    ((headings[columns.x]?.unit ?? structure.noted[0]?.unit)?.unit ?? options.units ?? 'm') === 'm'
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]))
  return isMetres && areMapCoordinates(xs, ys) ? 'site' : undefined
}

export function findSpace(structure: Structure, reading: Reading): Space {
  const { header, headings, body, columns } = structure
  const { yAxis, into } = reading.options
  const trade = tradeOf(structure, reading)
  const runsUp = trade === 'site' || trade === 'board'
  reading.findings.yAxis = yAxis ?? (runsUp || into?.frame?.yUp ? 'up' : 'down')
  const yUp = reading.findings.yAxis === 'up'
  const mayBeCentroids = header ? !trade && hasName(headings, ROTATION) : looksLikeCentroids(body, columns.y)
  if (!yAxis && runsUp && !isMapAxis(headings[columns.y])) {
    const like = trade === 'site' ? 'on a map' : 'in a centroid file'
    reading.warn(`Y is taken to run up, as ${like}; if it does not, choose Y down (--y-axis down)`)
  } else if (!yAxis && !yUp && mayBeCentroids) {
    reading.warn(
      'this may be a centroid file, whose Y runs up, but it is read with Y down; if it is drawn upside down, choose Y up (--y-axis up)',
    )
  }
  return { trade, yUp, likelyUnit: trade === 'site' ? 'm' : undefined }
}
