import { formatLength } from '../../board/wording.ts'
import type { Design, Point } from '../../design/types.ts'
import { along } from '../../geometry/segments.ts'
import type { ScheduledWire } from '../schedule.ts'
import type { Job } from '../write/job.ts'
import { drawApart } from './apart.ts'
import { type Anchor, type Segment, segmentsOf } from './labels.ts'
import { type Layer, PAPER, type Path, type Shape } from './shapes.ts'
import { clamp } from './spacing.ts'
import { arrowHead, cableWeights, jumperArch, jumperDash, numberBadge } from './symbols.ts'
import type { View } from './view.ts'

/** The radius of the blank that a passing wire leaves round a pin, over that of the pin. */
const CLEARING = 1.6

/** Pins show their numbers along their strings, and wires their direction. */
export function isNumbered({ bench }: Design): boolean {
  return bench?.trade === 'led'
}

/** Branches carry the numbers that the schedule gives them. */
export function hasBadges({ design, schedule, coloring }: Job): boolean {
  if (coloring.by === 'net' && !isNumbered(design)) return false
  return schedule.fed && schedule.branches.length > 1
}

/** The middle of the longest straight piece of a wire's strokes, with that piece's direction and length. */
function middleOf(strokes: Point[][]): { at: Point; way: Point; room: number } {
  let best = { at: [0, 0] as Point, way: [1, 0] as Point, room: 0 }
  for (const [a, b] of strokes.flatMap(segmentsOf)) {
    const room = Math.hypot(b[0] - a[0], b[1] - a[1])
    if (room > best.room)
      best = { at: along(a, b, 0.5), way: [(b[0] - a[0]) / room, (b[1] - a[1]) / room], room }
  }
  return best
}

function factsOf(wire: ScheduledWire, { units }: Design): Pick<Path, 'data' | 'tooltip'> {
  const { net, from, to, length, jumper, source, branch, load, cable } = wire
  const fed = source === undefined ? {} : { source, branch: String(branch), load: String(load) }
  return {
    data: {
      net,
      from,
      to,
      length: String(length),
      ...(jumper && { jumper: 'true' }),
      ...fed,
      ...(cable && { cable }),
    } as Record<string, string>,
    tooltip: [`${from} to ${to}`, formatLength(length, units), jumper && 'jumper', cable]
      .filter(Boolean)
      .join(', '),
  }
}

/**
 * Each branch's number, on the last of its wires that has room for it, or else on its longest. A string's goes
 * on the first, its lead, where it is not taken for the number of a pixel.
 */
function badges(job: Job, strokes: Point[][][], size: number): { shapes: Shape[]; taken: Anchor[] } {
  const places = new Map<number, { at: Point; room: number; color: string }>()
  const wires = [...job.schedule.wires.entries()]
  for (const [i, { branch, index }] of isNumbered(job.design) ? wires.reverse() : wires) {
    const { at, room } = middleOf(strokes[i])
    if (room >= Math.min(4 * size, places.get(branch)?.room ?? size))
      places.set(branch, { at, room, color: job.coloring.wires[index] })
  }
  return {
    shapes: [...places].flatMap(([branch, { at, color }]) => numberBadge(branch, at, size, color)),
    taken: [...places.values()].map(({ at, color }) => ({ at, radius: size, text: '', color, sizes: [] })),
  }
}

export interface DrawnWires {
  layers: Layer[]
  /** What labels should keep off, and what they must. */
  segments: Segment[]
  taken: Anchor[]
}

/**
 * The layer `wires` has each wire once, on its true route, with its facts. One that is drawn beside another,
 * broken round a pin or lifted as a jumper is unseen there, and shows in the layers above.
 */
export function drawWires(
  job: Job,
  view: View,
  pins: { at: Point; radius: number }[],
  pitch: number,
): DrawnWires {
  const { design, schedule, coloring } = job
  const plain = clamp(pitch * 0.09, 0.15, 0.6)
  const weights = cableWeights(design, schedule)
  const paths = schedule.wires.map(({ path }) => path.map((point) => view.place(point)))
  const strokes = drawApart(paths, {
    gap: plain * (Math.max(1, ...weights.values()) + 0.9),
    pins: pins.map(({ at }) => at),
    radius: pins.map(({ radius }) => CLEARING * radius + plain / 2),
  })

  const [wires, apart, jumpers, arrows]: Shape[][] = [[], [], [], []]
  schedule.wires.forEach((wire, i) => {
    const width = plain * (weights.get(wire.cable ?? '') ?? 1)
    const paint = { stroke: coloring.wires[wire.index], width }
    const unseen = wire.jumper || strokes[i][0] !== paths[i]
    const shown = strokes[i].map((points): Path => ({ kind: 'path', points, ...paint }))
    const { at, way, room } = middleOf(strokes[i])
    wires.push({ kind: 'path', points: paths[i], ...paint, unseen, ...factsOf(wire, design) })
    if (wire.jumper) {
      jumpers.push(
        ...shown.map((stroke) => ({ ...stroke, stroke: PAPER, width: 1.8 * width })),
        ...shown.map((stroke) => ({ ...stroke, dash: jumperDash(width) })),
      )
      if (room > 0) jumpers.push(jumperArch(at, way, Math.min(room / 3, 1 + 2 * width), paint))
    } else if (unseen) apart.push(...shown)
    if (isNumbered(design) && room > 8 * width) arrows.push(arrowHead(at, way, 1.9 * width, paint.stroke))
  })

  const numbers = hasBadges(job)
    ? badges(job, strokes, clamp(pitch * 0.3, 1.6, 2.4))
    : { shapes: [], taken: [] }
  return {
    layers: [
      { name: 'wires', shapes: wires },
      { name: 'wires-apart', shapes: apart },
      { name: 'jumpers', shapes: jumpers },
      { name: 'directions', shapes: arrows },
      { name: 'branches', shapes: numbers.shapes },
    ],
    segments: strokes.flat().flatMap(segmentsOf),
    taken: numbers.taken,
  }
}
