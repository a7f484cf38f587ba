// GeoJSON (RFC 7946), in longitude and latitude, with a feature a line.
import { InputError } from '../../board/inputError.ts'
import { isEnabled } from '../../constraints/kinds.ts'
import type { Point } from '../../design/types.ts'
import { convertDesign, convertLength } from '../../design/units.ts'
import { Projection } from '../read/site/projection.ts'
import type { Job } from './job.ts'

/** A billionth of a degree is a tenth of a millimetre. */
const DECIMALS = 9

function feature(type: string, coordinates: unknown, properties: object): string {
  return JSON.stringify({ type: 'Feature', properties, geometry: { type, coordinates } })
}

/** The standard has a ring closed, and anticlockwise: with the design's Y down, that is a negative area. */
function ringOf(polygon: Point[]): Point[] {
  const ring = [...polygon, polygon[0]]
  const area = polygon.reduce((sum, [x, y], i) => sum + (x - ring[i + 1][0]) * (y + ring[i + 1][1]), 0)
  return area > 0 ? ring.reverse() : ring
}

export function writeGeoJson({ design, wires, standing }: Job): string {
  const definition = design.frame?.projection
  if (!definition) {
    throw new InputError(
      'GeoJSON is in longitude and latitude, and this design is not placed on the Earth; import the site again with its coordinate system (--crs)',
    )
  }
  const projection = new Projection(definition)
  const metres = (length: number): number => convertLength(length, design.units, 'm')
  const position = ([x, y]: Point): number[] => {
    const place = projection.toDegrees([metres(x), -metres(y)])
    if (!place.every(Number.isFinite)) throw new InputError(`(${x}, ${y}) is outside the design's projection`)
    return place.map((degrees) => Number(degrees.toFixed(DECIMALS)))
  }
  const rounded = (value: number): number => Number(value.toFixed(3))

  const features = [
    ...design.pins.map(({ id, x, y, net, source, load, splice }) =>
      feature('Point', position([x, y]), { kind: source ? 'source' : 'pin', name: id, net, load, splice }),
    ),
    ...wires.map(({ from, to, net, path, length, cost, source, branch, load, cable, jumper }) =>
      feature('LineString', path.map(position), {
        kind: 'wire',
        from,
        to,
        net: net || undefined,
        length: rounded(metres(length)),
        cost: design.cables?.length ? rounded(cost) : undefined,
        source,
        branch,
        load,
        cable,
        jumper: jumper || undefined,
      }),
    ),
    ...design.constraints.filter(isEnabled).flatMap((rule) =>
      'polygon' in rule
        ? [
            feature('Polygon', [ringOf(rule.polygon).map(position)], {
              kind: rule.kind,
              name: rule.name,
              nets: rule.nets,
            }),
          ]
        : [],
    ),
    ...(design.outline ?? [])
      .filter((path) => path.length > 1)
      .map((path) => feature('LineString', path.map(position), { kind: 'outline' })),
  ]
  const { routing, jumperCost, cables } = convertDesign(design, 'm')
  const own = { standing, projection: definition, routing, jumperCost, cables }
  return `{
"type": "FeatureCollection",
"name": ${JSON.stringify(design.name)},
"spanwire": ${JSON.stringify(own)},
"features": [
${features.join(',\n')}
]
}
`
}
