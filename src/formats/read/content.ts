import { fieldsOf } from '../../constraints/kinds.ts'
import type { Constraint, Design, GivenLayout, Point, Unit } from '../../design/types.ts'
import { convertDesign, convertLength } from '../../design/units.ts'
import { boxAround } from '../../geometry/box.ts'
import type { LayerUse } from '../importTypes.ts'

export interface Area {
  name?: string
  /** Without its first corner again at the end. */
  corners: Point[]
  holes: Point[][]
  /** The nets that it holds for, if not all. */
  nets?: string[]
}

export interface AreaLayer {
  name: string
  areas: Area[]
  /** What the file says that they are, if it does. */
  use?: LayerUse<'areas'>
}

/** What a reader finds. Its areas are judged later, against the pins of any design that the file is added to. */
export interface Content {
  design: Design
  chosen?: GivenLayout
  areaLayers?: AreaLayer[]
}

/** A ring without the corners that repeat the one before them. */
export function openRing(ring: Point[]): Point[] {
  const isRepeat = ([x, y]: Point, other: Point | undefined): boolean => x === other?.[0] && y === other[1]
  const corners = ring.filter((corner, i) => !isRepeat(corner, ring[i - 1]))
  return corners.length > 1 && isRepeat(corners[0], corners.at(-1)) ? corners.slice(0, -1) : corners
}

function mapAreas(layers: AreaLayer[] | undefined, move: (point: Point) => Point): AreaLayer[] {
  return (layers ?? []).map((layer) => ({
    ...layer,
    areas: layer.areas.map((area) => ({
      ...area,
      corners: area.corners.map(move),
      holes: area.holes.map((hole) => hole.map(move)),
    })),
  }))
}

/** The content with each of its points moved. */
export function mapPoints(content: Content, move: (point: Point) => Point): Content {
  const { design } = content
  const constraint = (original: Constraint): Constraint => {
    const moved = fieldsOf(original).flatMap(({ name, type, value }) =>
      type === 'polygon' ? [[name, value.map(move)]] : [],
    )
    return { ...original, ...Object.fromEntries(moved) }
  }
  return {
    ...content,
    design: {
      ...design,
      pins: design.pins.map((pin) => {
        const [x, y] = move([pin.x, pin.y])
        return { ...pin, x, y }
      }),
      constraints: design.constraints.map(constraint),
      ...(design.outline && { outline: design.outline.map((path) => path.map(move)) }),
    },
    areaLayers: mapAreas(content.areaLayers, move),
  }
}

/** Its pins' positions first, in their order, and then all its other points. */
export function pointsOf(content: Content): Point[] {
  const points: Point[] = []
  mapPoints(content, (point) => {
    points.push(point)
    return point
  })
  return points
}

export function inUnits(content: Content, units: Unit): Content {
  const { design, areaLayers } = content
  const length = (value: number): number => convertLength(value, design.units, units)
  return {
    ...content,
    design: convertDesign(design, units),
    areaLayers: mapAreas(areaLayers, ([x, y]) => [length(x), length(y)]),
  }
}

/** Finely stated, within the range of degrees, and crowded into a speck far from the origin. */
export function looksLikeDegrees(points: Point[]): boolean {
  const { minX, minY, maxX, maxY } = boxAround(points)
  const [farX, farY] = [Math.max(-minX, maxX), Math.max(-minY, maxY)]
  const spread = Math.max(maxX - minX, maxY - minY)
  const isInRange = Math.max(farX, farY) <= 180 && Math.min(farX, farY) <= 90
  return (
    isInRange &&
    spread > 0 &&
    spread < 2 &&
    Math.max(farX, farY) > 10 * spread &&
    !points.flat().every(Number.isInteger)
  )
}
