import type { Steps } from '../../src/board/steps.ts'
import { Gradual } from '../state/gradual.svelte.ts'
import { annotate, type Annotated, type Annotations } from './annotations.ts'
import type { Brush } from './brush.ts'
import { NameWidths } from './nameWidths.ts'

type Order = (Annotated & { brush: Brush }) | undefined
/** Its anchors hold for as long as these pins do. */
type Placed = { ids: string[]; annotations: Annotations } | undefined

function* placed(order: Order): Steps<Placed> {
  if (!order) return undefined
  const annotations = yield* annotate(order.brush, order, new NameWidths(order.brush, Infinity))
  return { ids: order.scene.board.ids, annotations }
}

/** A large design's annotations. In a gesture they go along with their pins, until new places have been found. */
export function annotationsAhead(input: () => Order): Gradual<Order, Placed> {
  return new Gradual({
    input,
    work: placed,
    standsIn: (last, order) => !!last && last.ids === order?.scene.board.ids,
  })
}
