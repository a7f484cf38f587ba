import { solve } from '../../src/search/search.ts'

export const point = (name, coordinates, properties = {}) => ({
  type: 'Feature',
  properties: { name, ...properties },
  geometry: { type: 'Point', coordinates },
})

/** A ring round a box, from its south-west corner. */
export const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
]

export const area = (properties, ...rings) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Polygon', coordinates: rings },
})

export const geojson = (features, rest = {}) =>
  JSON.stringify({ type: 'FeatureCollection', ...rest, features })

export const windio = (x, y, rest = '') =>
  `name: Farm\nlayouts:\n  - coordinates:\n      x: [${x.join(', ')}]\n      y: [${y.join(', ')}]\n${rest}`

export const shortest = ({ design }) => solve(design, {}).layouts[0].length

export const apart = ({ design }, a = 0, b = 1) =>
  Math.hypot(design.pins[a].x - design.pins[b].x, design.pins[a].y - design.pins[b].y)

export const kinds = ({ design }) =>
  design.constraints.map(({ kind, enabled }) => (enabled === false ? `${kind} off` : kind))

/** Two substations, a wire that bends round a wreck, and names that a careless writer would spoil. */
export const FARM = {
  format: 1,
  name: 'Farm: "north" <1>',
  units: 'm',
  routing: 'bent',
  cables: [
    { name: '95 mm2', capacity: 2.5, price: 127 },
    { name: '240 mm2', capacity: 6, price: 254 },
  ],
  pins: [
    { id: 'OSS: "A" #1', x: 500000, y: -6000000, source: true },
    { id: '=1+1', x: 501000, y: -6000000 },
    { id: 'no', x: 501000, y: -6000800.125, load: 2.5 },
    { id: 'Süd', x: 503000, y: -6000000, source: true },
    { id: '007\n\u2028<b>', x: 503000, y: -6000500 },
  ],
  constraints: [
    { kind: 'keepOut', name: 'Wreck', polygon: box(500400, -6000100, 500600, -5999950).slice(1) },
    { kind: 'keepIn', name: 'Lease', polygon: box(499000, -6002000, 504000, -5999000).slice(1).reverse() },
  ],
  frame: { yUp: true, projection: '+proj=utm +zone=31 +datum=WGS84 +units=m' },
}

export const FARM_WIRES = [
  [0, 1],
  [1, 2],
  [3, 4],
].map((ends) => ends.map((end) => FARM.pins[end].id))
