// The words with which tables and maps say what a thing is.

/** "WTG_NorthingUTM" is wtg, northing and utm. */
export function wordsOf(text: string): string[] {
  const spaced = text.slice(0, 100).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []
}

/** In lower case, without spaces or punctuation. */
export function keyOf(text: string): string {
  return text
    .slice(0, 100)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '')
}

/** The names of a field that says what kind of thing a row is. */
export const KIND_FIELD =
  /^(?:(?:node|pin|point|asset|feature|structure)?(?:type|kind)|role|category|class|layer|power)$/

const SOURCE =
  /^(?:(?:offshore|onshore|electrical)?(?:substation|transformer)|os[sp]|ss|umspannwerk|source|controller|psu|hub|root)s?\d*$/

export function namesASource(kind: string): boolean {
  return SOURCE.test(keyOf(kind))
}

/** Yes or no as spreadsheets write it; nothing for other text. */
export function flagOf(text: string): boolean | undefined {
  if (/^(?:1(?:[.,]0+)?|true|yes|[yx✓✔]|wahr|ja|vrai|oui|s[ií])$/i.test(text)) return true
  return /^(?:0(?:[.,]0+)?|false|no|n|-|falsch|nein|faux|non|)$/i.test(text) ? false : undefined
}

export function areaUseNamed(text: string): 'keepIn' | 'keepOut' | undefined {
  const name = keyOf(text)
  if (/keepout|exclu|obstacle|nogo|forbidden|restricted/.test(name)) return 'keepOut'
  return /^keepin/.test(name) ? 'keepIn' : undefined
}
