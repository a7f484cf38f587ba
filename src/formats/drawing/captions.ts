// What stands round a drawing: its heading and scale bar. `zoom` enlarges them on a large sheet.
import { describeConstraint, isEnabled } from '../../constraints/kinds.ts'
import { otherSide } from '../../design/bench.ts'
import type { Design, Point } from '../../design/types.ts'
import { formatLength, listNames, plural } from '../../board/wording.ts'
import { figuresOf, type Job } from '../write/job.ts'
import { FAINT_INK, INK, line, PAPER, rectangle, RULE, type Shape, text } from './shapes.ts'
import type { Typeface } from './typeface.ts'
import { areasOf, roundDown, type View } from './view.ts'

export interface Frame {
  at: Point
  width: number
  zoom: number
  typeface: Typeface
}

export const HEADING_HEIGHT = 17

/** Several keep-outs are only counted, so that they do not crowd out the rules that cannot be seen. */
function constraintsText(design: Design): string {
  const keepOuts = areasOf(design, 'keepOut').length
  const named = design.constraints.filter(
    (rule) => isEnabled(rule) && (keepOuts < 2 || rule.kind !== 'keepOut'),
  )
  const rules = [...new Set(named.map((rule) => describeConstraint(rule, design)))]
  if (keepOuts > 1) rules.push(plural(keepOuts, 'keep-out'))
  return rules.length > 0 ? `Constraints: ${listNames(rules)}` : 'No constraints'
}

export function heading(job: Job, aside: string, { at: [x, y], width, zoom, typeface }: Frame): Shape[] {
  const { design, standing } = job
  const [title, body, small] = [5 * zoom, 3 * zoom, 2.5 * zoom]
  const asideWidth = typeface.width(aside, body, true)
  const pins = plural(design.pins.filter(({ splice }) => !splice).length, 'pin')
  const figures = [standing, ...figuresOf(job), pins].join('  ·  ')
  const figuresSize = Math.min(body, (0.99 * width) / typeface.width(figures, 1))
  const bottom = y + HEADING_HEIGHT * zoom
  return [
    text(
      typeface.fit(design.name, title, width - asideWidth - title, true),
      [x, y + 4.5 * zoom],
      title,
      INK,
      true,
    ),
    text(aside, [x + width - asideWidth, y + 4.5 * zoom], body, INK, true),
    text(figures, [x, y + 10 * zoom], figuresSize),
    text(typeface.fit(constraintsText(design), small, width), [x, y + 14.4 * zoom], small, FAINT_INK),
    line([x, bottom], [x + width, bottom], { stroke: RULE, width: 0.2 * zoom }),
  ]
}

/** A chequered bar of five parts, `length` long on paper, with its caption to the right. */
export function ruler(length: number, caption: string, { at: [x, y], zoom }: Frame): Shape[] {
  const parts = [0, 1, 2, 3, 4].map((i) =>
    rectangle([x + (i * length) / 5, y], length / 5, 1.4 * zoom, {
      fill: i % 2 ? PAPER : INK,
      stroke: INK,
      width: 0.1 * zoom,
    }),
  )
  return [...parts, text(caption, [x + length + 2 * zoom, y + 1.6 * zoom], 2.5 * zoom)]
}

export function scaleBar(view: View, frame: Frame): Shape[] {
  const length = roundDown((60 * frame.zoom) / view.perUnit, [1, 2, 5])
  return ruler(
    length * view.perUnit,
    `${formatLength(length, view.units)}  ·  Scale ${view.scaleText}`,
    frame,
  )
}

/** How the drawing is to be held. */
export function sideSeen({ design: { bench, frame }, options }: Job): string {
  if (options.mirrored) return `MIRRORED: seen from the ${otherSide(bench)}`
  return bench?.trade === 'site' && frame?.yUp ? 'North is up' : ''
}
