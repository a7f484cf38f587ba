import { SaxesParser } from 'saxes'

export function elementsOf(svg) {
  const elements = []
  const parser = new SaxesParser()
  parser.on('opentag', ({ name, attributes }) => elements.push({ name, text: '', ...attributes }))
  parser.on('text', (text) => elements.length > 0 && (elements.at(-1).text += text.trim()))
  parser.write(svg).close()
  return elements
}
