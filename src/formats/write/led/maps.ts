// Pixel maps for controllers, numbered in the order of wiring.
import type { Job } from '../job.ts'
import { type Grid, gridOf } from './grid.ts'
import { stringsOf } from './strings.ts'

/** WLED keeps this much of a map's name. */
const LONGEST_WLED_NAME = 32

function rowsOf({ width, height, cells }: Grid, cell: (place: number) => string): string[] {
  return Array.from({ length: height }, (_, row) =>
    Array.from(cells.subarray(row * width, (row + 1) * width), cell).join(','),
  )
}

/** WLED looks for the very text `"map":[`, and takes all that follows for numbers: so no space, and the map last. */
export function writeWledMap(job: Job): string {
  const grid = gridOf(stringsOf(job).pixels, { program: 'WLED', side: 255, fineness: 1 }, job)
  const { width, height, pitch } = grid
  const head = JSON.stringify({
    n: [...job.design.name].slice(0, LONGEST_WLED_NAME).join(''),
    width,
    height,
    pitch,
  })
  return `${head.slice(0, -1)},"map":[\n${rowsOf(grid, String).join(',\n')}]}\n`
}

export function writePixelblazeMap(job: Job): string {
  return `[\n${stringsOf(job)
    .pixels.map(({ at }) => `  ${JSON.stringify(at)}`)
    .join(',\n')}\n]\n`
}

/** XML has no way to write most control characters, or half of a pair of surrogates. */
function attributeText(text: string): string {
  return text
    .replace(/[&<>"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
}

/** In the form that xLights has imported the longest. */
export function writeXlightsModel(job: Job): string {
  const { pixels, starts } = stringsOf(job)
  const grid = gridOf(pixels, { program: 'this export', side: 1000, fineness: 100 }, job)
  const strings = starts.map((start, i) => [`String${i + 1}`, start + 1])
  const attributes = {
    name: job.design.name,
    parm1: grid.width,
    parm2: grid.height,
    Depth: 1,
    StringType: 'RGB Nodes',
    Transparency: 0,
    PixelSize: 2,
    Antialias: 1,
    ...(starts.length > 1 && { CustomStrings: starts.length, ...Object.fromEntries(strings) }),
    Pitch: grid.pitch,
    CustomModel: rowsOf(grid, (place) => (place < 0 ? '' : String(place + 1))).join(';'),
  }
  const written = Object.entries(attributes).map(
    ([name, value]) => `${name}="${attributeText(String(value))}"`,
  )
  return `<?xml version="1.0" encoding="UTF-8"?>\n<custommodel ${written.join(' ')}>\n</custommodel>\n`
}
