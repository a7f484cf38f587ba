// A windIO farm's `electrical_collection_array`: its kinds of cable, and the edges as they are laid.
import { LIMITS } from '../../../board/limits.ts'
import { listNames } from '../../../board/wording.ts'
import type { Cable } from '../../../design/types.ts'
import { type Fields, isFields, listIn, numberIn, textIn } from '../parsed.ts'
import { tooManyPins, UniqueNames } from '../pinList.ts'
import { fault, type Reading } from '../reading.ts'
import type { Site } from './site.ts'

/** windIO gives `capacity` no unit. Whole numbers up to this count turbines; megawatts and amperes are more. */
const MOST_TURBINES_ON_A_CABLE = 20
/** More than a file can hold without aliases. */
const MOST_EDGES = 100_000

function amounts(values: unknown): number[] | undefined {
  const isAmount = (value: unknown): boolean =>
    typeof value === 'number' && value > 0 && value <= LIMITS.amount
  if (!Array.isArray(values) || values.length === 0) return undefined
  // A longer list is of no use whatever it holds, and an alias may bring it in for every farm.
  const head = values.slice(0, LIMITS.cables + 1)
  return head.every(isAmount) ? head : undefined
}

function readCables(table: Fields, place: string, isOwn: boolean, reading: Reading): Cable[] | undefined {
  const [stated, capacity, prices] = [table.turbines_supplied, table.capacity, table.cost].map(amounts)
  const counts = capacity?.every((value) => Number.isInteger(value) && value <= MOST_TURBINES_ON_A_CABLE)
  const capacities = stated ?? (isOwn || counts ? capacity : undefined)
  if (!prices || !capacities) {
    const lack = prices ? 'their capacity is not a number of turbines' : 'they have no cost'
    const known = capacities ? `, with capacities of ${listNames(capacities.slice(0, 9).map(String), 9)}` : ''
    if (!isOwn)
      reading.warn(
        `${place}: the cables are left out, as ${lack}; enter them in the design's table of cables${known}`,
      )
    return undefined
  }
  if (Math.max(prices.length, capacities.length) > LIMITS.cables)
    throw fault(place, `there are more cables than the limit of ${LIMITS.cables}`)
  if (prices.length !== capacities.length)
    throw fault(place, `there are ${capacities.length} capacities, but ${prices.length} costs`)
  if (!stated && !isOwn)
    reading.warn(`${place}.capacity: each is read as the number of turbines that the cable carries`)
  const [types, sections] = [table.cable_type, table.cross_section].map((list) =>
    Array.isArray(list) ? list : [],
  )
  const names = new UniqueNames([])
  return prices.map((price, i) => {
    const bySize =
      typeof sections[i] === 'number' ? `${sections[i]} mm²` : `Cable ${textIn(types[i]) || i + 1}`
    const name = typeof types[i] === 'string' && types[i] ? types[i] : bySize
    return { name: names.claim(name), capacity: capacities[i], price }
  })
}

/** `nodes` are the turbines and then the substations, which edges may also count from the end: -1 is the last. */
export function readCollectionArray(
  array: Fields,
  place: string,
  nodes: string[],
  site: Site,
  reading: Reading,
): void {
  const cables = isFields(array.cables) && readCables(array.cables, `${place}.cables`, site.isOwn, reading)
  if (cables) site.laying.cables ??= cables
  // An array that cannot be followed is no reason to refuse the turbines.
  if (!Array.isArray(array.edges) || nodes.length === 0) return
  for (const [i, edge] of array.edges.entries()) {
    const at = `${place}.edges[${i}]`
    if (++site.edgesRead > MOST_EDGES) throw fault(at, `there are more edges than the limit of ${MOST_EDGES}`)
    const [from, to] = listIn(edge, at)
      .slice(0, 2)
      .map((end) => (typeof end === 'string' ? end : nodes.at(numberIn(end, at))))
    if (from === undefined || to === undefined) {
      site.wires.length = 0
      return reading.warn(
        `${at}: this joins no two turbines or substations of the file, so the edges are left out`,
      )
    }
    if (site.wires.push([from, to]) > LIMITS.pins) throw tooManyPins(at)
  }
}
