import { mapInSteps, type Steps } from '../../src/board/steps.ts'
import { shifted } from '../../src/design/edits/edit.ts'
import { type PinIds, positionOf } from '../../src/design/edits/pins.ts'
import type { Design, Point } from '../../src/design/types.ts'

/** The design as a drag would leave it: the same pins and constraints, moved. */
export interface Draft {
  /** Its pins are still where they were: to copy thousands of them at each move would take most of a frame. */
  design: Design
  shift?: { ids: PinIds; by: Point }
}

export function* designOf({ design, shift }: Draft): Steps<Design> {
  if (!shift) return design
  const pins = yield* mapInSteps(design.pins, (pin) => {
    if (!shift.ids.has(pin.id)) return pin
    const [x, y] = shifted(positionOf(pin), shift.by)
    return { ...pin, x, y }
  })
  return { ...design, pins }
}
