import { SaxesParser } from 'saxes'
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import { terminalText } from '../terminalText.ts'
import { placeAt } from './lines.ts'
import { fault } from './reading.ts'

export type Attributes = Record<string, string | undefined>

export interface XmlHandlers {
  open?(name: string, attributes: Attributes, parent: string | undefined): void
  close?(name: string, text: string, parent: string | undefined): void
}

const MOST_ATTRIBUTES = 2000
/** Such as &amp;. Each takes ten times its length in memory. */
const MOST_REFERENCES = 1_000_000

function checkReferences(xml: string): void {
  for (let count = 0, at = xml.indexOf('&'); at >= 0; at = xml.indexOf('&', at + 1))
    if (++count > MOST_REFERENCES)
      throw new InputError(`the XML has more escaped characters than the limit of ${MOST_REFERENCES}`)
}

/** Walks XML without building it. Elements go by their local names. No entity of the file's own is expanded. */
export function walkXmlText(xml: string, { open, close }: XmlHandlers, damaged?: () => Error): void {
  checkReferences(xml)
  const parser = new SaxesParser({ position: false, xmlns: false })
  const refusal = (cause: string): Error =>
    damaged?.() ??
    fault(placeAt(xml, Math.min(parser.position, xml.length)), `this is not valid XML: ${cause}`)
  const path: string[] = []
  let text = ''
  let attributeCount = 0
  parser.on('error', ({ message }) => {
    throw refusal(terminalText(message.slice(0, 80).replace(/\.$/, '')))
  })
  parser.on('attribute', () => {
    if (++attributeCount > MOST_ATTRIBUTES) throw refusal('an element has too many attributes')
  })
  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1)
    open?.(local, attributes, path.at(-1))
    if (path.push(local) > LIMITS.nesting)
      throw new InputError(`the nesting is deeper than the limit of ${LIMITS.nesting} levels`)
    text = ''
    attributeCount = 0
  })
  parser.on('text', (more) => (text += more))
  parser.on('cdata', (more) => (text += more))
  parser.on('closetag', () => {
    const name = path.pop()!
    close?.(name, text, path.at(-1))
  })
  parser.write(xml).close()
}
