import { capitalize } from '../../../src/board/wording.ts'
import type { Design } from '../../../src/design/types.ts'

/** A phrase with a capital letter, unless it starts with a pin's id, whose case is the user's. */
export function capitalized(phrase: string, { pins }: Design): string {
  const startsWithPin = pins.some(({ id }) => phrase.startsWith(id) && /\W/.test(phrase.charAt(id.length)))
  return startsWithPin ? phrase : capitalize(phrase)
}
