// YAML as plain values, within the limits. An alias shares its anchor's value, so none can multiply the work.
import { isAlias, isMap, isNode, isScalar, isSeq, type YAMLMap, type YAMLSeq } from 'yaml'
import { InputError } from '../../../board/inputError.ts'
import { placeAt } from '../lines.ts'
import { type Fields, isFields, textIn } from '../parsed.ts'
import { fault, quote } from '../reading.ts'
import { itemsOf, YamlPieces } from './yamlPieces.ts'

const MOST_MB = 8
const MOST_MERGED_FIELDS = 100_000
/** A prototype with no names of its own. An object without any prototype takes several times the memory. */
const NO_FIELDS = Object.create(null)

/** `!include FILE`, which is never followed. */
export class Included {
  readonly file: string

  constructor(file: string) {
    this.file = file
  }
}

/** A map's own fields so far, and the values of its merge keys. */
interface PartMap {
  fields: Fields
  bases: unknown[]
}

class ValueMaker {
  readonly included: string[] = []
  private readonly text: string
  private readonly anchors = new Map<string, unknown>()
  /** Of the lists and maps that came in pieces, by where they start. */
  private readonly lists = new Map<number, unknown[]>()
  private readonly maps = new Map<number, PartMap>()
  private merged = 0

  constructor(text: string) {
    this.text = text
  }

  addPiece(piece: YAMLMap | YAMLSeq): void {
    if (isSeq(piece)) this.lists.set(piece.range![0], this.listOf(piece))
    else this.maps.set(piece.range![0], this.mapOf(piece))
  }

  plain(node: unknown): unknown {
    if (isAlias(node)) {
      if (this.anchors.has(node.source)) return this.anchors.get(node.source)
      throw this.fault(node, `the alias ${quote(node.source)} has no anchor that ends before it`)
    }
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return undefined
    let value = isScalar(node) ? node.value : isSeq(node) ? this.listOf(node) : this.merge(this.mapOf(node))
    if (node.tag === '!include') {
      this.included.push(textIn(value))
      value = new Included(textIn(value))
    }
    if (node.anchor) this.anchors.set(node.anchor, value)
    return value
  }

  private fault(node: unknown, cause: string): Error {
    return fault(placeAt(this.text, isNode(node) ? node.range![0] : 0), cause)
  }

  private listOf(node: YAMLSeq): unknown[] {
    const values = itemsOf(node).map((item) => this.plain(item))
    const earlier = this.lists.get(node.range![0])
    earlier?.push(...values)
    return earlier ?? values
  }

  private mapOf(node: YAMLMap): PartMap {
    const map: PartMap = this.maps.get(node.range![0]) ?? { fields: Object.create(NO_FIELDS), bases: [] }
    for (const { key, value } of itemsOf(node)) {
      const name = isScalar(key) ? String(key.source) : ''
      if (name in map.fields) throw this.fault(key, `the field ${quote(name)} is given twice`)
      if (name === '<<') map.bases.push(this.plain(value))
      else map.fields[name] = this.plain(value)
    }
    return map
  }

  private merge({ fields, bases }: PartMap): Fields {
    for (const listed of bases) {
      for (const base of Array.isArray(listed) ? listed : [listed]) {
        const names = isFields(base) ? Object.keys(base) : []
        if ((this.merged += names.length || 1) > MOST_MERGED_FIELDS)
          throw new InputError(`aliases merge more fields than the limit of ${MOST_MERGED_FIELDS}`)
        for (const name of names) fields[name] ??= base[name]
      }
    }
    return fields
  }
}

export function parseYaml(written: string): { value: unknown; included: string[] } {
  if (written.length > MOST_MB * 2 ** 20)
    throw new InputError(`YAML is limited to ${MOST_MB} MB; leave out the wind data`)
  const text = written.replace(/\r(?!\n)/g, '\n')
  const maker = new ValueMaker(text)
  const [first, second] = new YamlPieces(text, (piece) => maker.addPiece(piece)).documents()
  const value = maker.plain(first.contents)
  if (second?.contents && maker.plain(second.contents) !== null)
    throw fault(placeAt(text, second.range[0]), 'a second document begins here; a file can hold only one')
  return { value, included: maker.included }
}
