// The XML of a workbook's parts.
import { type Attributes, walkXmlText, type XmlHandlers } from '../xml.ts'
import { damaged } from './zip.ts'

/** Of sheets, links or styles. Excel itself allows fewer. */
export const MOST_ELEMENTS = 65_536

export function walkXml(bytes: Uint8Array, handlers: XmlHandlers): void {
  walkXmlText(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes), handlers, damaged)
}

/** The attributes of each element with this name. */
export function elementsOf(bytes: Uint8Array, name: string): Attributes[] {
  const found: Attributes[] = []
  walkXml(bytes, {
    open(element, attributes) {
      if (element === name && found.push(attributes) > MOST_ELEMENTS) throw damaged()
    },
  })
  return found
}
