import type { Point } from '../../design/types.ts'
import { MILLIMETRES } from '../../design/units.ts'
import type { Job } from '../write/job.ts'
import { type Frame, heading, HEADING_HEIGHT, scaleBar, sideSeen } from './captions.ts'
import { LABEL_ROOM } from './labels.ts'
import { legend } from './legend.ts'
import { line, RULE, type Sheet } from './shapes.ts'
import type { Typeface } from './typeface.ts'
import { roundScale, View } from './view.ts'
import { nearestDistances, quantile } from './spacing.ts'
import { drawWiring, warnOfUnlabelled } from './wiring.ts'

const MARGIN = 10
const LEAST_WIDTH = 180
const COMFORTABLE_SIDE = 200

/** A scale that leaves room to label nearly all pins, on a sheet that grows with their number. */
export function posterScale(job: Job): number {
  const { design } = job
  const { width, height } = new View(job, 1)
  const side = Math.max(width, height)
  if (side < 1e-9) return 1
  const pitch = quantile(nearestDistances(design.pins.map(({ x, y }): Point => [x, y])), 0.2)
  // Millimetres for a pin and a small label, with some to spare for rounding the scale down.
  const wanted =
    4 +
    1.2 *
      quantile(
        design.pins.map(({ id }) => id.length),
        0.8,
      )
  const roomy = wanted / (pitch * MILLIMETRES[design.units])
  const longestSide = Math.min(1600, COMFORTABLE_SIDE + 18 * Math.sqrt(design.pins.length))
  return roundScale(Math.min(Math.max(roomy, COMFORTABLE_SIDE / side), longestSide / side))
}

/** The whole wiring on one sheet of whatever size it needs. */
export function drawPoster(job: Job, typeface: Typeface): Sheet & { view: View } {
  const view = new View(job, posterScale(job), job.options.mirrored)
  const width = Math.max(LEAST_WIDTH, view.width + 2 * LABEL_ROOM, view.height / 2)
  const zoom = Math.max(1, width / 300)
  const margin = MARGIN * zoom
  const frameAt = (y: number): Frame => ({ at: [margin, y], width, zoom, typeface })

  view.origin = [margin + (width - view.width) / 2, margin + HEADING_HEIGHT * zoom + LABEL_ROOM]
  const picture = drawWiring(job, view, typeface)
  warnOfUnlabelled(job, view, picture)
  const bottom = view.origin[1] + view.height + LABEL_ROOM
  const key = legend(job, 24, frameAt(bottom + 7 * zoom))
  const rule = line([margin, bottom + 5 * zoom], [margin + width, bottom + 5 * zoom], {
    stroke: RULE,
    width: 0.2 * zoom,
  })
  return {
    view,
    width: width + 2 * margin,
    height: bottom + 7 * zoom + key.height + margin,
    layers: [
      ...picture.layers,
      { name: 'heading', shapes: heading(job, sideSeen(job), frameAt(margin)) },
      { name: 'scale', shapes: scaleBar(view, frameAt(bottom)) },
      { name: 'legend', shapes: [rule, ...key.shapes] },
    ],
  }
}
