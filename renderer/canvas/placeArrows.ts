import { eachInSteps, type Steps } from '../../src/board/steps.ts'
import type { Brush } from './brush.ts'
import type { Batch, Scene } from './scene.ts'
import { visibleBox } from './view.ts'

/** Along a string, about so far from one arrow to the next. */
const ARROW_PIXELS = 70
const MOST_ARROWS = 100

export interface Arrow extends Pick<Batch, 'color' | 'dimmed'> {
  /** It is on whichever wire feeds this pin, so it stays true when the wiring changes. */
  pin: number
}

/** Arrows along each string of pixels: on its first wire, and then at intervals. */
export function* placeArrows({ view, pinRadius, roominess }: Brush, scene: Scene): Steps<Arrow[]> {
  const { strings, strands, courses } = scene
  if (!strings || pinRadius < 2) return []
  const box = visibleBox(view)
  const inView = new Map<number, Batch>()
  for (const batch of scene.batches) {
    for (const wires of [batch.wires, batch.jumpers])
      yield* eachInSteps(wires, (wire) => courses.reaches(wire, box) && inView.set(wire, batch))
  }
  const sparseness = Math.ceil(inView.size / MOST_ARROWS)
  const arrows: Arrow[] = []
  const place = (wire: number): void => {
    const { a, b, length } = strands[wire]
    const from = strings.from.get(wire)
    const pixels = length * view.scale
    if (from === undefined || pixels < 2 * pinRadius + 5) return
    const every = Math.max(sparseness, pixels > ARROW_PIXELS / 2 ? 1 : Math.ceil(ARROW_PIXELS / roominess))
    if (((strings.numbers.get(from) ?? 1) - 1) % every > 0) return
    const { color, dimmed } = inView.get(wire)!
    arrows.push({ pin: from === a ? b : a, color, dimmed })
  }
  yield* eachInSteps([...inView.keys()], place)
  return arrows
}
