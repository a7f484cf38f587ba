// windIO's validator refuses fields of one's own, so what Spanwire adds to its export stands in comments.

export const OWN_MARK = '# Written by Spanwire.'

/** Text as a quoted YAML scalar, on one line, and safe in a comment. */
export function yamlText(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** The format has no field for a substation's name. */
export function substationLine(id: string): string {
  return `- electrical_substation: # ${yamlText(id)}`
}

export function substationNames(text: string): string[] {
  return Array.from(text.matchAll(/^ *- electrical_substation:(?: +# (".*"))?/gm), ([, name], i) => {
    try {
      return String(JSON.parse(name))
    } catch {
      return `S${i + 1}`
    }
  })
}
