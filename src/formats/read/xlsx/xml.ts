import { SaxesParser } from 'saxes'
import { InputError } from '../../../board/inputError.ts'
import { LIMITS } from '../../../board/limits.ts'
import { damaged } from './zip.ts'

export type Attributes = Record<string, string | undefined>

export interface XmlHandlers {
  open?(name: string, attributes: Attributes, parent: string | undefined): void
  close?(name: string, text: string, parent: string | undefined): void
}

const MOST_ATTRIBUTES = 200

/** Walks XML without building it. Elements go by their local names. No entity of the file's own is expanded. */
export function walkXml(bytes: Uint8Array, { open, close }: XmlHandlers): void {
  const parser = new SaxesParser({ position: false, xmlns: false })
  const path: string[] = []
  let text = ''
  let attributeCount = 0
  parser.on('error', () => {
    throw damaged()
  })
  parser.on('attribute', () => {
    if (++attributeCount > MOST_ATTRIBUTES) throw damaged()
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
  parser.write(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes)).close()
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
