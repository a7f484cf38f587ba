import type { Field } from '../constraints/rule.ts'
import type { Pin } from '../design/types.ts'
import { boxAround } from '../geometry/box.ts'

/** The values that a user might type for a field and that are looser than `value`, nearest first. */
export function looserValues({ type, looser }: Field, value: number, pins: Pin[]): number[] {
  const ascending = type === 'length' ? tidyLengths(pins) : wholeNumbers(type === 'angle' ? 180 : pins.length)
  return looser === 'up'
    ? ascending.filter((tidy) => tidy > value)
    : ascending.filter((tidy) => tidy < value).reverse()
}

function wholeNumbers(most: number): number[] {
  return Array.from({ length: most }, (_, i) => i + 1)
}

/** Lengths of two significant digits, from a speck of the board up to more than any layout's length. */
function tidyLengths(pins: Pin[]): number[] {
  const { minX, minY, maxX, maxY } = boxAround(pins.map(({ x, y }) => [x, y]))
  const diagonal = Math.hypot(maxX - minX, maxY - minY) || 1
  const lengths: number[] = []
  for (let power = Math.floor(Math.log10(diagonal)) - 6; 10 ** power < diagonal * pins.length; power++) {
    for (let digits = 10; digits < 100; digits++) lengths.push(Number(`${digits}e${power}`))
  }
  return lengths
}
