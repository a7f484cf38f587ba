import { eachInSteps, type Steps } from '../../src/board/steps.ts'
import { offset } from '../../src/design/edits/edit.ts'
import type { Part } from '../../src/design/parts.ts'
import type { Point } from '../../src/design/types.ts'
import { boxAround } from '../../src/geometry/box.ts'
import type { Brush } from './brush.ts'
import type { Font, NameWidths } from './nameWidths.ts'
import { Occupancy } from './occupancy.ts'
import { MIDDLE, type PinInView, pinsInView, SIDES } from './pinsInView.ts'
import type { Scene } from './scene.ts'
import { sourceRadius } from './symbols.ts'
import { toDesign, TOOLBAR } from './view.ts'

const FONT_PIXELS = 10
const LEAST_ROOM_PIXELS = 12
const LONGEST_NAME = 24
/** With more pins in view, their names are left out. A pixel's number is shorter, and matters more. */
const MOST_NAMED = 200
const MOST_NUMBERED = 320
const LARGE_DESIGN = 1000
const MOST_LANDMARKS = 80
const FONTS = {
  heading: { size: FONT_PIXELS + 1, weight: 600 },
  landmark: { size: FONT_PIXELS, weight: 700 },
  plain: { size: FONT_PIXELS, weight: 500 },
}

export interface Label {
  text: string
  color: string
  font: Font
  /** Its anchor is so far from this pin in the design, and goes with it through a pan, a zoom or a drag. */
  pin: number
  away: Point
  /** Pixels from the anchor to the middle of the text's left edge. */
  right: number
  down: number
}

const shortened = (name: string): string =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name

/** Puts each name where it covers no pin and no other name. The first to ask get the room. */
class Labeller {
  readonly labels: Label[] = []
  private font = FONTS.plain
  private readonly widths: NameWidths
  private readonly taken = new Occupancy()
  private readonly pins = new Occupancy()
  /** A pin of a part that has its name on show needs only its number. */
  private readonly inParts = new Map<number, string>()
  private readonly inView: Map<number, PinInView>
  private readonly brush: Brush
  private readonly scene: Scene

  constructor(brush: Brush, scene: Scene, widths: NameWidths, inView: Map<number, PinInView>) {
    this.brush = brush
    this.scene = scene
    this.widths = widths
    this.inView = inView
    this.taken.take({ left: 0, top: 0, ...TOOLBAR })
  }

  *avoidPins(): Steps {
    const { brush, scene } = this
    const avoid = ([pin, { x, y }]: [number, PinInView]): void => {
      const isSource = scene.sources.has(pin)
      const radius = isSource ? sourceRadius(brush.pinRadius) : brush.pinRadius
      const room = isSource ? this.taken : this.pins
      room.take({ left: x - radius, top: y - radius, width: 2 * radius, height: 2 * radius })
    }
    yield* eachInSteps([...this.inView], avoid, 32)
  }

  *nameSources(): Steps {
    const sources = [...this.scene.sources.keys()].filter((pin) => this.inView.has(pin))
    this.font = FONTS.heading
    for (const pin of sources.length > MOST_LANDMARKS ? [] : sources) {
      // A source is named even where that covers an ordinary pin.
      const name = (avoided: Occupancy[]): boolean =>
        this.beside(pin, this.nameOf(pin), this.brush.palette.text, avoided)
      if (!name([this.taken, this.pins])) name([this.taken])
      yield
    }
  }

  *nameParts(parts: Part[]): Steps {
    const { brush, inView } = this
    this.font = FONTS.heading
    const bodies = new Occupancy()
    const visible = parts
      .map(({ name, pins }) => ({ name, pins: pins.filter((pin) => inView.has(pin)) }))
      .filter(({ pins }) => pins.length > 0)
      .slice(0, MOST_LANDMARKS)
      .map((part) => ({
        ...part,
        ...boxAround(part.pins.map((pin) => [inView.get(pin)!.x, inView.get(pin)!.y])),
      }))
    for (const { minX, minY, maxX, maxY } of visible) {
      const reach = brush.pinRadius + 2
      bodies.take({
        left: minX - reach,
        top: minY - reach,
        width: maxX - minX + 2 * reach,
        height: maxY - minY + 2 * reach,
      })
    }
    for (const { name, pins, minX, minY, maxX, maxY } of visible) {
      const [x, y, gap] = [(minX + maxX) / 2, (minY + maxY) / 2, brush.pinRadius + 7]
      const [text, color] = [shortened(name), brush.palette.text]
      const onBody = (): boolean => this.place(text, color, pins[0], x, y, 0, [MIDDLE])
      // Beside a part, a name must be on no other's body, or it would seem to be that one's.
      const beside = ([x, y, side]: number[]): boolean =>
        this.place(text, color, pins[0], x, y, gap, [side], [this.taken, this.pins, bodies])
      const isFlat = maxY - minY < FONT_PIXELS && brush.roominess < 3 * LEAST_ROOM_PIXELS
      // prettier-ignore
      const isNamed = (isFlat && onBody()) || beside([x, minY, 2]) || beside([x, maxY, 3]) || onBody() ||
        beside([maxX, y, 0]) || beside([minX, y, 1])
      for (const pin of isNamed ? pins : []) {
        // Numbers line up on the part's body.
        const { x, y, crossed } = inView.get(pin)!
        crossed[
          maxY - minY >= maxX - minX ? Number(2 * x > minX + maxX + 1) : 2 + Number(2 * y < minY + maxY + 1)
        ] = -1
        this.inParts.set(pin, this.scene.board.ids[pin].slice(name.length + 1))
      }
      yield
    }
  }

  *namePins(): Steps {
    const { brush, scene, inView } = this
    const numbers = scene.strings?.numbers
    const pins = [...inView.keys()]
      .filter((pin) => !inView.get(pin)!.dimmed && !scene.sources.has(pin) && !scene.splices.has(pin))
      .sort((a, b) => a - b)
    const hasRoom = brush.roominess >= LEAST_ROOM_PIXELS
    if (numbers) {
      // Where not every pixel can have its number, the first of a string and every tenth do.
      const isLandmark = (number: number): boolean => number === 1 || number % 10 === 0
      const numberOf = (pin: number): string => String(numbers.get(pin))
      // A large design has less of each frame to spare.
      const most = scene.board.pinCount > LARGE_DESIGN ? MOST_NAMED / 2 : MOST_NUMBERED
      const pixels = pins.filter((pin) => numbers.has(pin))
      this.font = FONTS.landmark
      const landmarks = pixels.filter((pin) => isLandmark(numbers.get(pin)!)).slice(0, most)
      yield* this.nameEach(landmarks, numberOf, brush.palette.text)
      this.font = FONTS.plain
      const others =
        hasRoom && pixels.length <= most ? pixels.filter((pin) => !isLandmark(numbers.get(pin)!)) : []
      yield* this.nameEach(others, numberOf, brush.palette['text-muted'])
    }
    if (!hasRoom || inView.size > MOST_NAMED) return
    this.font = FONTS.plain
    const unnumbered = pins.filter((pin) => !numbers?.has(pin))
    yield* this.nameEach(unnumbered, (pin) => this.nameOf(pin), brush.palette['text-muted'])
  }

  private nameEach(pins: number[], textOf: (pin: number) => string, color: string): Steps {
    return eachInSteps(pins, (pin) => this.beside(pin, textOf(pin), color), 1)
  }

  private nameOf(pin: number): string {
    const { board, limits } = this.scene
    const name = shortened(this.inParts.get(pin) ?? board.ids[pin])
    return limits.has(pin) ? `${name} (max ${limits.get(pin)})` : name
  }

  private beside(pin: number, text: string, color: string, avoided?: Occupancy[]): boolean {
    const { sources, limits } = this.scene
    const { pinRadius } = this.brush
    const { x, y, crossed } = this.inView.get(pin)!
    const gap = sources.has(pin) ? sourceRadius(pinRadius) + 4 : pinRadius + (limits.has(pin) ? 6 : 4.5)
    const sides = [0, 1, 2, 3].sort((a, b) => crossed[a] - crossed[b])
    return this.place(text, color, pin, x, y, gap, sides, avoided)
  }

  private place(
    text: string,
    color: string,
    pin: number,
    x: number,
    y: number,
    gap: number,
    sides: number[],
    avoided = [this.taken, this.pins],
  ): boolean {
    const { brush, taken, font } = this
    const [width, height] = [this.widths.of(text, font), FONT_PIXELS]
    if (width === undefined) return false
    const place = sides
      .map((side) => ({
        left: x + SIDES[side][0] * (gap + width / 2) - width / 2,
        top: y + SIDES[side][1] * (gap + height / 2) - height / 2,
        width,
        height,
      }))
      .find(
        (area) =>
          area.left >= 0 &&
          area.top >= 0 &&
          area.left + width <= brush.view.width &&
          avoided.every((room) => room.isFree(area)),
      )
    if (!place) return false
    taken.take({ ...place, left: place.left - 2, width: width + 4 })
    const away = offset(this.scene.board.point(pin), toDesign(brush.view, [x, y]))
    this.labels.push({
      text,
      color,
      font,
      pin,
      away,
      right: place.left - x,
      down: place.top + height / 2 + 0.5 - y,
    })
    return true
  }
}

/** Names what is in view, as far as there is room. */
export function* placeLabels(
  brush: Brush,
  scene: Scene,
  widths: NameWidths,
  parts: Part[],
  withPins: boolean,
): Steps<Label[]> {
  const inView = yield* pinsInView(brush, scene)
  // Too many pins to name, and nothing else to write.
  if (inView.size > MOST_NAMED && parts.length + scene.sources.size === 0 && !scene.strings) return []
  const labeller = new Labeller(brush, scene, widths, inView)
  yield* labeller.avoidPins()
  yield* labeller.nameSources()
  yield* labeller.nameParts(parts)
  if (withPins) yield* labeller.namePins()
  return labeller.labels
}
