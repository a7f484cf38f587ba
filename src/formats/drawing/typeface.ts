import { create, type Font } from 'fontkit'
import { listNames } from '../../board/wording.ts'
import { terminalText } from '../terminalText.ts'
import type { ExportAssets } from '../types.ts'

export const FONT_FAMILY = 'DejaVu Sans'

/** More than any line has room for. */
const MOST_CHARACTERS = 400
const REPLACEMENT = '\ufffd'
/** Not allowed in XML, in any font. */
const NOT_TEXT = /[\p{Cs}\ufffe\uffff]/gu

export function wellFormed(text: string): string {
  return terminalText(text).replace(NOT_TEXT, REPLACEMENT)
}

/** Measures text, and keeps track of the characters that cannot be drawn. */
export class Typeface {
  readonly files: { regular: Uint8Array; bold: Uint8Array }
  private readonly regular: Font
  private readonly bold: Font
  private readonly embedded: boolean
  /** In ems. The font library is slow to look them up. */
  private readonly advances = { regular: new Map<string, number>(), bold: new Map<string, number>() }
  private readonly missing = new Map<string, string>()

  /** Unless the font is `embedded`, the viewer draws what it lacks in fonts of its own. */
  static async load(assets: ExportAssets, embedded: boolean): Promise<Typeface> {
    return new Typeface({ regular: await assets.font('regular'), bold: await assets.font('bold') }, embedded)
  }

  private constructor(files: Typeface['files'], embedded: boolean) {
    this.files = files
    this.regular = create(files.regular) as Font
    this.bold = create(files.bold) as Font
    this.embedded = embedded
  }

  /** The user's text as it can be drawn: on one line, with a mark for each character that cannot be. */
  drawable(text: string, bold = false): string {
    if (/^[ -~]*$/.test(text)) return text
    const font = bold ? this.bold : this.regular
    const characters = Array.from(text.normalize('NFC'), (character) => {
      const lacking = this.embedded && !font.hasGlyphForCodePoint(character.codePointAt(0)!)
      if (!lacking && wellFormed(character) === character) return character
      if (!this.missing.has(character)) this.missing.set(character, text)
      return /\s/.test(character) ? ' ' : REPLACEMENT
    })
    return characters.join('')
  }

  width(text: string, size: number, bold = false): number {
    const font = bold ? this.bold : this.regular
    const advances = this.advances[bold ? 'bold' : 'regular']
    let ems = 0
    for (const character of text) {
      if (!advances.has(character)) {
        const glyph = font.glyphForCodePoint(character.codePointAt(0)!)
        advances.set(character, glyph.id === 0 ? 1 : glyph.advanceWidth / font.unitsPerEm)
      }
      ems += advances.get(character)!
    }
    return ems * size
  }

  /** Drawable text, with its middle left out if it is wider than `room`: names often differ only at the end. */
  fit(text: string, size: number, room: number, bold = false): string {
    const half = MOST_CHARACTERS / 2
    const whole = this.drawable(
      text.length > MOST_CHARACTERS ? `${text.slice(0, half)}…${text.slice(-half)}` : text,
      bold,
    )
    if (this.width(whole, size, bold) <= room) return whole
    const characters = [...whole]
    const keeping = (count: number): string =>
      `${characters.slice(0, Math.ceil(count / 2)).join('')}…${characters.slice(characters.length - (count >> 1)).join('')}`
    let count = 0
    while (count + 1 < characters.length && this.width(keeping(count + 1), size, bold) <= room) count++
    return keeping(count)
  }

  warnings(): string[] {
    if (this.missing.size === 0) return []
    const characters = [...this.missing].map(([character, name]) => {
      const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
      return `U+${code} in "${wellFormed(name.slice(0, 40))}"`
    })
    return [`some characters cannot be drawn, and are replaced: ${listNames(characters)}`]
  }
}
