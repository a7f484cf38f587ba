import type { Steps } from '../../src/board/steps.ts'
import type { Part } from '../../src/design/parts.ts'
import type { Brush } from './brush.ts'
import type { NameWidths } from './nameWidths.ts'
import { type Arrow, placeArrows } from './placeArrows.ts'
import { type Label, placeLabels } from './placeLabels.ts'
import type { Scene } from './scene.ts'

export interface Annotated {
  scene: Scene
  parts: Part[]
  /** Which names are written. */
  names: 'all' | 'parts' | 'none'
}

/** What is written on the wiring. Finding the room for it takes far longer than painting it. */
export interface Annotations {
  arrows: Arrow[]
  labels: Label[]
}

/** Always the same, so that the scene need not be painted again. */
const NO_ANNOTATIONS: Annotations = { arrows: [], labels: [] }

export function* annotate(
  brush: Brush,
  { scene, parts, names }: Annotated,
  widths: NameWidths,
): Steps<Annotations> {
  const arrows = yield* placeArrows(brush, scene)
  const labels = names === 'none' ? [] : yield* placeLabels(brush, scene, widths, parts, names === 'all')
  return arrows.length + labels.length > 0 ? { arrows, labels } : NO_ANNOTATIONS
}
