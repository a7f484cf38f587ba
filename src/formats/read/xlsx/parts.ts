// The XML of a workbook's parts.
import { type Attributes, walkXmlText, type XmlHandlers } from '../xml.ts'
import { damaged } from './zip.ts'

export function walkXml(bytes: Uint8Array, handlers: XmlHandlers): void {
  walkXmlText(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes), handlers, damaged)
}

/** The attributes of each element with this name and, if one is given, this parent. */
export function elementsOf(bytes: Uint8Array, name: string, parent?: string): Attributes[] {
  const found: Attributes[] = []
  walkXml(bytes, {
    open(element, attributes, within) {
      if (element === name && (!parent || within === parent) && found.push(attributes) > 65_536)
        throw damaged()
    },
  })
  return found
}
