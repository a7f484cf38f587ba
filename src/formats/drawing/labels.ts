import type { Point } from '../../design/types.ts'
import { type Box, boxAround } from '../../geometry/box.ts'
import type { Text } from './shapes.ts'
import type { Typeface } from './typeface.ts'

export interface Anchor {
  at: Point
  radius: number
  /** Without it, the anchor is only kept clear of. */
  text: string
  color: string
  bold?: boolean
  /** The sizes to try for its label, the largest first. */
  sizes: number[]
}

export type Segment = [Point, Point]

/** How far from its pin a label may reach, and so the room that a drawing needs round it. */
export const LABEL_ROOM = 16

const BASELINE = 0.84
const LONGEST_LABEL_EMS = 12.5

/** `further` is in ems: a label in line with its pin may stand off, beyond a bundle of wires. */
type Side = [dx: number, dy: number, upright: boolean, further?: number]

/** The best first. */
const SIDES: Side[] = [
  [1, 0, false],
  [-1, 0, false],
  [1, -1, false],
  [-1, -1, false],
  [1, 1, false],
  [-1, 1, false],
  [0, -1, false],
  [0, 1, false],
  [0, -1, true],
  [0, 1, true],
  [0, -1, true, 0.5],
  [0, 1, true, 0.5],
  [0, -1, true, 1],
  [0, 1, true, 1],
]

function overlap(a: Box, b: Box): boolean {
  return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY
}

function grown({ minX, minY, maxX, maxY }: Box, x: number, y = x): Box {
  return { minX: minX - x, minY: minY - y, maxX: maxX + x, maxY: maxY + y }
}

/** Things on the sheet, filed under the squares of a grid that their boxes touch. */
class Grid<Item extends Box> {
  private static readonly SIDE = 8
  private readonly squares = new Map<number, Item[]>()

  add(item: Item): void {
    for (const key of Grid.keys(item)) {
      if (!this.squares.has(key)) this.squares.set(key, [])
      this.squares.get(key)!.push(item)
    }
  }

  some(box: Box, test: (item: Item) => boolean = () => true): boolean {
    return Grid.keys(box).some((key) =>
      this.squares.get(key)?.some((item) => overlap(item, box) && test(item)),
    )
  }

  private static keys({ minX, minY, maxX, maxY }: Box): number[] {
    const keys: number[] = []
    for (let i = Math.floor(minX / Grid.SIDE); i * Grid.SIDE <= maxX; i++) {
      for (let j = Math.floor(minY / Grid.SIDE); j * Grid.SIDE <= maxY; j++) keys.push(i * 32_768 + j)
    }
    return keys
  }
}

export function segmentsOf(points: Point[]): Segment[] {
  return points.slice(1).map((point, i) => [points[i], point])
}

/** Whether the endless line through a segment meets a box. */
export function lineCrosses({ minX, minY, maxX, maxY }: Box, [[x, y], [farX, farY]]: Segment): boolean {
  const side = (cornerX: number, cornerY: number): number =>
    Math.sign((farX - x) * (cornerY - y) - (farY - y) * (cornerX - x))
  return Math.abs(side(minX, minY) + side(maxX, minY) + side(minX, maxY) + side(maxX, maxY)) < 4
}

/** Each wire in a few pieces, so that a long diagonal is not filed under every square of its box. */
function wireGrid(wires: Segment[]): Grid<Box & { wire: Segment }> {
  const grid = new Grid<Box & { wire: Segment }>()
  let budget = 400_000
  for (const wire of wires) {
    const [[x, y], [farX, farY]] = wire
    const pieces = Math.ceil(Math.hypot(farX - x, farY - y) / 8)
    const along = (i: number): Point => [x + ((farX - x) * i) / pieces, y + ((farY - y) * i) / pieces]
    // Past the budget, the sheet is a thicket in which no label can keep off the wires anyway.
    for (let i = 0; i < pieces && budget-- > 0; i++)
      grid.add({ ...boxAround([along(i), along(i + 1)]), wire })
  }
  return grid
}

function boxBeside(
  { at: [x, y], radius }: Anchor,
  length: number,
  size: number,
  [dx, dy, upright, further = 0]: Side,
): Box {
  const [width, height] = upright ? [size, length] : [length, size]
  const gap = (radius + size * (0.25 + further)) * (dx && dy ? 0.85 : 1)
  const minX = x + dx * gap + ((dx - 1) * width) / 2
  const minY = y + dy * gap + ((dy - 1) * height) / 2
  return { minX, minY, maxX: minX + width, maxY: minY + height }
}

function gapTo({ minX, minY, maxX, maxY }: Box, [x, y]: Point): number {
  return Math.hypot(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY))
}

/**
 * Labels beside their pins, in the order given. None covers a pin or another label, and one for which that
 * leaves no room is left out. Where it can, a label is plainly nearest to its own pin, and next to that keeps
 * off the `wires`, which may be any lines.
 */
export function placeLabels(anchors: Anchor[], wires: Segment[], typeface: Typeface): Text[] {
  const pins = new Grid<Box & { at: Point }>()
  for (const { at, radius } of anchors) pins.add({ ...grown(boxAround([at]), radius), at })
  const wiring = wireGrid(wires)
  const isCrossed = (box: Box): boolean => wiring.some(box, ({ wire }) => lineCrosses(box, wire))
  const labels = new Grid<Box>()

  return anchors.flatMap((anchor): Text[] => {
    if (!anchor.text) return []
    const text = typeface.fit(anchor.text, 1, LONGEST_LABEL_EMS, anchor.bold)
    const ems = typeface.width(text, 1, anchor.bold)
    const isOther = ({ at }: { at: Point }): boolean => at[0] !== anchor.at[0] || at[1] !== anchor.at[1]
    let best: { box: Box; size: number; upright: boolean; cost: number } | undefined
    const sizes = anchor.sizes.filter((size) => ems * size <= LABEL_ROOM - 2 || size === anchor.sizes.at(-1))
    for (const [step, size] of sizes.entries()) {
      for (const side of SIDES) {
        const [, , upright, further = 0] = side
        let cost = step + (Number(upright) + further) / 2
        if (best && best.cost <= cost) break
        const box = boxBeside(anchor, ems * size, size, side)
        if (labels.some(box) || pins.some(box, isOther)) continue
        // A label off its pin's row, between two pins of a column, could be read as that of either.
        const doubt = Math.max(
          size / 2,
          (side[1] && !upright ? 3 : 1.5) * (gapTo(box, anchor.at) - further * size),
        )
        if (pins.some(grown(box, doubt), (pin) => isOther(pin) && gapTo(box, pin.at) < doubt)) cost += 4
        if (isCrossed(box)) cost += 1.6
        // Worse still is to lie along a wire of its own pin.
        if (wiring.some(box, ({ wire }) => wire.some((at) => !isOther({ at })) && lineCrosses(box, wire)))
          cost += 0.3
        if (!best || cost < best.cost) best = { box, size, upright, cost }
      }
    }
    if (!best) return []
    const { box, size, upright } = best
    labels.add(upright ? grown(box, 0, size / 3) : grown(box, size / 3, 0))
    const at: Point = upright
      ? [box.minX + BASELINE * size, box.maxY]
      : [box.minX, box.minY + BASELINE * size]
    return [
      { kind: 'text', text, at, size, color: anchor.color, bold: anchor.bold, upright, halo: isCrossed(box) },
    ]
  })
}
