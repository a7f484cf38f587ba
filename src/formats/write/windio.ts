// A windIO 2 wind farm: turbines, substations, and the collection array.
import { InputError } from '../../board/inputError.ts'
import { formatNumber, listNames, plural } from '../../board/wording.ts'
import type { Design, Pin } from '../../design/types.ts'
import { convertDesign, convertLength } from '../../design/units.ts'
import { OWN_MARK, substationLine, yamlText } from '../read/site/windioNotes.ts'
import type { Job } from './job.ts'

/** Every edge names a cable, even where the design has none. */
const ANY_CABLE = 'cable'

/** YAML 1.1, which Python reads, takes 1e-7 for text. */
const figure = (value: number): string => String(value + 0).replace(/^(-?\d+)e/, '$1.0e')
const list = (items: string[]): string => `[${items.join(', ')}]`

function coordinates(pins: Pin[], { frame }: Design, indent: string): string[] {
  return [
    'coordinates:',
    `  x: ${list(pins.map(({ x }) => figure(x)))}`,
    `  y: ${list(pins.map(({ y }) => figure(0 - y)))}`,
    ...(frame?.projection ? [`  crs: ${yamlText(frame.projection)}`] : []),
  ].map((line) => indent + line)
}

function cableTable({ cables }: Design, { wires }: Job): string[] {
  const heaviest = wires.reduce((most, { load = 0 }) => Math.max(most, load), 0)
  const rows = cables?.length ? cables : [{ name: ANY_CABLE, capacity: heaviest, price: undefined }]
  const section = (name: string): string => /(\d+(?:\.\d+)?) ?mm(?:2|²|\^2)/.exec(name)?.[1] ?? 'null'
  return [
    `    cable_type: ${list(rows.map(({ name }) => yamlText(name)))}`,
    `    cross_section: ${list(rows.map(({ name }) => section(name)))}`,
    `    capacity: ${list(rows.map(({ capacity }) => figure(capacity)))} # in the unit of the loads, which is 1 a turbine by default`,
    `    cost: ${list(rows.map(({ price }) => (price === undefined ? 'null' : figure(price))))} # a metre`,
  ]
}

function checkFarm({ design, wires, warnings }: Job, pins: Pin[]): void {
  const splices = pins.filter(({ splice }) => splice).map(({ id }) => id)
  if (splices.length > 0)
    throw new InputError(
      `windIO has no junctions, so ${listNames(splices)} would become turbines; export GeoJSON, or remove the splices`,
    )
  const others = design.pins.length - pins.length
  if (others > 0)
    warnings.push(`windIO holds one farm, so it leaves out ${plural(others, 'pin')} of no wired net`)
  if (wires.some(({ path }) => path.length > 2))
    warnings.push("windIO holds only a cable's ends, so the bends are left out; GeoJSON keeps them")
  if (pins.some(({ source, load = 1 }) => !source && load !== 1))
    warnings.push("windIO has no field for a turbine's load, so it is left out; GeoJSON keeps it")
}

export function writeWindIo(job: Job): string {
  const design = convertDesign(job.design, 'm')
  const nets = new Set(job.schedule.wires.map(({ net }) => net))
  if (nets.size > 1)
    throw new InputError(
      `a windIO farm is one net, and this design has ${nets.size}; export GeoJSON, or wire one net (--net)`,
    )
  const pins = design.pins.filter(({ net = '' }) => nets.size === 0 || nets.has(net))
  checkFarm(job, pins)
  const [turbines, substations] = [pins.filter(({ source }) => !source), pins.filter(({ source }) => source)]
  const nodes = new Map([
    ...turbines.map(({ id }, i) => [id, i] as const),
    ...substations.map(({ id }, i) => [id, i - substations.length] as const),
  ])
  const edges = job.schedule.wires.map(({ from, to, cable = ANY_CABLE, load, length }) => {
    const carried = load === undefined ? '' : `load ${formatNumber(load)}, `
    const metres = formatNumber(convertLength(length, job.design.units, 'm'))
    return `    - [${nodes.get(from)}, ${nodes.get(to)}, ${yamlText(cable)}] # ${carried}${metres} m`
  })
  return [
    `${OWN_MARK} ${job.standing}.`,
    `name: ${yamlText(design.name)}`,
    'layouts:',
    ...coordinates(turbines, design, '    ').map((line, i) => (i === 0 ? `  - ${line.trim()}` : line)),
    `    turbine_identifiers: ${list(turbines.map(({ id }) => yamlText(id)))}`,
    ...(substations.length > 0 ? ['electrical_substations:'] : []),
    ...substations.flatMap((pin) => [`  ${substationLine(pin.id)}`, ...coordinates([pin], design, '      ')]),
    'electrical_collection_array:',
    '  # From, to, and cable. Turbines count from 0, and substations back from -1, which is the last.',
    edges.length > 0 ? '  edges:' : '  edges: []',
    ...edges,
    '  cables:',
    ...cableTable(design, job),
    '',
  ].join('\n')
}
