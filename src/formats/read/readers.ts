// Each reader is loaded only for a file of its kind, so that a design file starts at once.
import type { Content } from './content.ts'
import { decodeText } from './decode.ts'
import { readDesignJson } from './designJson.ts'
import { detectJsonFormat, detectTextFormat, isArchive, type JsonFormat, type TextFormat } from './detect.ts'
import { refuseForeignBytes } from './foreign.ts'
import { JsonFile } from './jsonValue.ts'
import type { Reading } from './reading.ts'

const TEXT_READERS: Record<TextFormat, (text: string, reading: Reading) => Promise<Content>> = {
  async table(text, reading) {
    const { splitTable } = await import('./table/delimited.ts')
    return (await import('./table/pinTable.ts')).readPinTable(splitTable(text), reading)
  },
  kicad: async (text, reading) => (await import('./kicad/board.ts')).readKicadBoard(text, reading),
  ipc356: async (text, reading) => (await import('./ipc356.ts')).readIpc356(text, reading),
  tsplib: async (text, reading) => (await import('./tsplib.ts')).readTsplib(text, reading),
  windio: async (text, reading) => (await import('./site/windio.ts')).readWindIo(text, reading),
  xmodel: async (text, reading) => (await import('./led/xlights.ts')).readXlightsModel(text, reading),
}

const JSON_READERS: Record<
  Exclude<JsonFormat, 'windio'>,
  (json: JsonFile, reading: Reading) => Promise<Content>
> = {
  design: async (json, reading) => readDesignJson(json.value(), reading),
  geojson: async (json, reading) => (await import('./site/geojson.ts')).readGeoJson(json, reading),
  wled: async (json, reading) => (await import('./led/wled.ts')).readWledMap(json.value(), reading),
  pixelblaze: async (json, reading) =>
    (await import('./led/pixelblaze.ts')).readPixelblazeMap(json.value(), reading),
}

export async function readContent(fileName: string, bytes: Uint8Array, reading: Reading): Promise<Content> {
  const { findings } = reading
  refuseForeignBytes(fileName, bytes)
  if (isArchive(bytes)) {
    findings.format = 'xlsx'
    return (await import('./xlsx/workbook.ts')).readWorkbook(bytes, reading)
  }
  const text = await decodeText(bytes, reading)
  const syntax = detectTextFormat(fileName, text)
  if (syntax !== 'json') return TEXT_READERS[(findings.format = syntax)](text, reading)
  const json = new JsonFile(text)
  const format = (findings.format = detectJsonFormat(json.fieldNames))
  // JSON is YAML too.
  return format === 'windio' ? TEXT_READERS.windio(text, reading) : JSON_READERS[format](json, reading)
}
