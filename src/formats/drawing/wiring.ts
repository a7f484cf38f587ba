import { plural } from '../../board/wording.ts'
import type { Pin, Point } from '../../design/types.ts'
import { netSizes } from '../netColors.ts'
import { sourcesOf } from '../schedule.ts'
import type { Job } from '../write/job.ts'
import { areaShapes, bodyShapes, outlineShapes } from './backdrop.ts'
import { type Anchor, placeLabels, type Segment, segmentsOf } from './labels.ts'
import { FAINT_INK, INK, type Layer, type Shape } from './shapes.ts'
import { clamp, nearestDistances, quantile } from './spacing.ts'
import { lonePin, SOURCE_REACH, sourceMark, spliceMark, START_REACH, startRing } from './symbols.ts'
import type { Typeface } from './typeface.ts'
import type { View } from './view.ts'
import { drawWires, isNumbered } from './wireShapes.ts'

const LABEL_SIZES = [3, 2.5, 2, 1.6, 1.3, 1.1]

export interface Picture {
  layers: Layer[]
  /** How many pins have no room for a label. */
  unlabelled: number
  /** Most labels are too small to read in comfort. */
  isSmallPrint: boolean
}

/** A pin on paper. */
interface Spot extends Pin {
  at: Point
  radius: number
  /** To the nearest other pin. */
  room: number
  role: 'source' | 'start' | 'wired' | 'lone'
  label: string
}

const ROLES: Spot['role'][] = ['source', 'start', 'wired', 'lone']

function spotsOf({ design, schedule }: Job, view: View): { spots: Spot[]; pitch: number } {
  const sizes = netSizes(design)
  const sources = sourcesOf(design, schedule)
  const points = design.pins.map(({ x, y }) => view.place([x, y]))
  const room = nearestDistances(points)
  const pitch = quantile(room, 0.5)
  const spots = design.pins.map((pin, i): Spot => {
    const number = isNumbered(design) ? schedule.pins.get(pin.id)?.number : undefined
    const plain = number === 1 ? 'start' : sizes.get(pin.net ?? '')! > 1 ? 'wired' : 'lone'
    const isSource = sources.has(pin.id)
    const radius = clamp(
      Math.min(pitch * 0.2, room[i] * (isSource ? 0.25 : 0.4)),
      isSource ? 0.45 : 0.15,
      1.1,
    )
    const label = number === undefined ? pin.id : String(number)
    return { ...pin, at: points[i], radius, room: room[i], role: isSource ? 'source' : plain, label }
  })
  return { spots, pitch }
}

function pinLayers({ coloring }: Job, spots: Spot[]): Layer[] {
  const pins = spots.map(({ id, net = '', at, radius, role, source, splice }): Shape => {
    const color = coloring.pin(id, net)
    return {
      ...(role === 'lone' ? lonePin(at, radius, color) : { kind: 'dot', at, radius, fill: color }),
      data: { id, net, ...(source && { source: 'true' }), ...(splice && { splice: 'true' }) },
      tooltip: net ? `${id}, ${net}` : id,
    }
  })
  const marks = spots.flatMap(({ id, net, at, radius, role, splice }) => {
    if (role === 'source') return sourceMark(at, radius, coloring.by === 'net' ? coloring.pin(id, net) : INK)
    if (splice) return [spliceMark(at, radius)]
    return role === 'start' ? [startRing(at, radius)] : []
  })
  return [
    { name: 'pins', shapes: pins },
    { name: 'pin-marks', shapes: marks },
  ]
}

/** Sources choose their places first and unwired pins last; and of each kind, the most crowded first. */
function anchorsOf(spots: Spot[], largest: number): Anchor[] {
  return [...spots]
    .sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role) || Math.round(a.room) - Math.round(b.room))
    .map(({ label, at, radius, room, role, splice }) => {
      const reach = { source: SOURCE_REACH, start: START_REACH, wired: 1, lone: 1 }[role]
      return {
        at,
        radius: radius * reach,
        text: label,
        color: role === 'lone' || splice ? FAINT_INK : INK,
        bold: reach > 1,
        sizes: LABEL_SIZES.filter(
          (size) => size <= Math.max(reach > 1 ? 2 : 1.3, Math.min(largest, room * 0.8)),
        ),
      }
    })
}

function edgesOf(shape: Shape): Segment[] {
  if (shape.kind !== 'path') return []
  return segmentsOf(shape.closed ? [...shape.points, shape.points[0]] : shape.points)
}

/** The design and its wires, with strokes and labels sized to the room between the pins. */
export function drawWiring(job: Job, view: View, typeface: Typeface): Picture {
  const { design } = job
  const { spots, pitch } = spotsOf(job, view)
  const wires = drawWires(job, view, spots, pitch)
  const borders = [
    { name: 'outline', shapes: outlineShapes(design, view) },
    { name: 'keep-ins', shapes: areaShapes(design, 'keepIn', view, typeface) },
    { name: 'keep-outs', shapes: areaShapes(design, 'keepOut', view, typeface) },
  ]
  const lines = [...wires.segments, ...borders.flatMap(({ shapes }) => shapes.flatMap(edgesOf))]
  // Every pixel has a number, and at a size that fits between them most stand level and alike.
  const largest = pitch * (isNumbered(design) ? 0.3 : 0.55)
  const labels = placeLabels([...anchorsOf(spots, largest), ...wires.taken], lines, typeface)
  return {
    unlabelled: spots.length - labels.length,
    isSmallPrint:
      quantile(
        labels.map(({ size }) => size),
        0.5,
      ) < 1.6,
    layers: [
      { name: 'parts', shapes: bodyShapes(design, view, clamp(pitch * 0.42, 0.3, 2.4)) },
      ...borders,
      ...wires.layers,
      ...pinLayers(job, spots),
      { name: 'labels', shapes: labels },
    ],
  }
}

export function warnOfUnlabelled({ warnings }: Job, view: View, { unlabelled }: Picture): void {
  if (unlabelled > 0)
    warnings.push(`at ${view.scaleText} there is no room to label ${plural(unlabelled, 'pin')}`)
}
