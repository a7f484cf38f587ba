// A file's polygons become keep-ins, keep-outs or a backdrop: as the user says, else as the file says, else by
// where the pins lie.
import Flatbush from 'flatbush'
import { LIMITS } from '../../board/limits.ts'
import { listNames, plural } from '../../board/wording.ts'
import type { Constraint, Design, Pin, Point } from '../../design/types.ts'
import { convertLength } from '../../design/units.ts'
import { boxAround } from '../../geometry/box.ts'
import { Region } from '../../geometry/region.ts'
import { pointToSegment } from '../../geometry/segments.ts'
import type { LayerUse } from '../importTypes.ts'
import { netSizes } from '../netColors.ts'
import type { Area, AreaLayer } from './content.ts'
import { fault, quote, type Reading } from './reading.ts'

const TOLERANCE = 1e-9
/** A pin may miss an edge by this share of the area's size, up to a metre, from rounding alone. */
const ROUNDING = 0.001

type Kind = 'keepIn' | 'keepOut'

/** The polygon led through each of these pins, if all are within `reach` of its edge. */
function ledThrough(polygon: Point[], pins: Pin[], reach: number): Point[] | undefined {
  const corners = [...polygon]
  for (const { x, y } of pins) {
    const gaps = corners.map((corner, i) =>
      pointToSegment(x, y, ...corner, ...corners[(i + 1) % corners.length]),
    )
    const least = gaps.reduce((a, b) => Math.min(a, b))
    if (least > reach) return undefined
    corners.splice(gaps.indexOf(least) + 1, 0, [x, y])
  }
  return corners
}

class AreaPlacer {
  readonly constraints: Constraint[] = []
  readonly outline: Point[][] = []
  private readonly pins: Pin[]
  private readonly index: Flatbush | undefined
  private readonly nets: Map<string, number>
  private readonly metre: number
  private readonly reading: Reading

  constructor(design: Design, reading: Reading) {
    this.nets = netSizes(design)
    this.pins = design.pins.filter(({ net = '' }) => net === '' || this.nets.get(net)! > 1)
    this.metre = convertLength(1, 'm', design.units)
    this.reading = reading
    if (this.pins.length === 0) return
    this.index = new Flatbush(this.pins.length)
    for (const { x, y } of this.pins) this.index.add(x, y)
    this.index.finish()
  }

  useOf(layer: AreaLayer): LayerUse<'areas'> {
    const { name, areas } = layer
    const corners = areas.reduce((sum, { corners, holes }) => sum + corners.length + holes.flat().length, 0)
    const isTooFine = corners > LIMITS.corners
    const chosen = this.reading.chosenUse(name, 'areas')
    const use = this.reading.layer(
      name,
      'areas',
      areas.length,
      chosen ?? (isTooFine ? 'outline' : (layer.use ?? this.judge(layer))),
    )
    const tooFine = `it has ${corners} corners, and wires are kept in or out by at most ${LIMITS.corners}`
    if (isTooFine && use.startsWith('keep')) throw fault(quote(name), `${tooFine}; simplify it`)
    if (isTooFine && !chosen) this.reading.warn(`${quote(name)} is only drawn: ${tooFine}`)
    if (use === 'keepOutOff' && !chosen)
      this.reading.warn(
        `${quote(name)}: ${plural(areas.length, 'keep-out')} will be switched off until you choose otherwise (--use "${name}=keepOut")`,
      )
    return use
  }

  place(layer: AreaLayer, use: LayerUse<'areas'>): void {
    const { name, areas } = layer
    if (use === 'outline') areas.forEach((area) => this.draw(area))
    else if (use === 'keepIn') this.keepIn(layer)
    else if (use !== 'none') for (const area of areas) this.keepOut(area, name, use === 'keepOut')
  }

  /** The pins that no wire could reach, in their order. */
  private barredBy(kind: Kind, polygon: Point[]): Pin[] {
    const { minX, minY, maxX, maxY } = boxAround(polygon)
    const inBox = (): number[] => this.index?.search(minX, minY, maxX, maxY).sort((a, b) => a - b) ?? []
    const near = kind === 'keepIn' ? this.pins : inBox().map((pin) => this.pins[pin])
    if (near.length === 0) return []
    const region = new Region(polygon, kind === 'keepIn' ? 'outside' : 'inside', TOLERANCE)
    return near.filter(({ x, y }) => region.holds(x, y))
  }

  private judge({ name, areas }: AreaLayer): LayerUse<'areas'> {
    const held = new Set<Pin>()
    const holdsMost = (): boolean => 2 * held.size > this.pins.length
    for (const { corners } of areas)
      if (!holdsMost()) for (const pin of this.barredBy('keepOut', corners)) held.add(pin)
    const [use, verdict]: [LayerUse<'areas'>, string] =
      this.pins.length === 0
        ? areas.length === 1
          ? ['keepIn', 'is taken for a keep-in']
          : ['outline', 'is only drawn']
        : holdsMost()
          ? ['keepIn', 'is taken for a keep-in, as the pins lie in it']
          : held.size > 0
            ? ['outline', 'is only drawn, as it holds some of the pins']
            : this.surrounds(areas)
              ? ['keepIn', 'is taken for a keep-in, as the pins lie on its edge']
              : ['keepOut', 'is taken for a keep-out, as no pin lies in it']
    this.reading.warn(`${quote(name)} ${verdict}; if that is wrong, choose what it becomes (--use)`)
    return use
  }

  private surrounds(areas: Area[]): boolean {
    return areas.length === 1 && this.barredBy('keepIn', areas[0].corners).length === 0
  }

  private draw({ corners, holes }: Area): void {
    for (const ring of [corners, ...holes]) this.outline.push([...ring, ring[0]])
  }

  /** Keep-ins all hold at once, so of a site in several parts only one that has every pin can be one. */
  private keepIn({ name, areas }: AreaLayer): void {
    const holdsAll = (area: Area): boolean => this.pins.length > 0 && this.surrounds([area])
    const whole = areas.length === 1 ? areas[0] : areas.find(holdsAll)
    for (const area of areas) if (area !== whole) this.draw(area)
    if (!whole)
      return this.reading.warn(
        `${quote(name)} is only drawn: wires must pass between its ${areas.length} parts`,
      )
    this.add('keepIn', whole.corners, whole, name, true)
    for (const hole of whole.holes) this.add('keepOut', hole, { nets: whole.nets }, name, true)
  }

  private keepOut(area: Area, layer: string, isOn: boolean): void {
    if (area.holes.length > 0)
      this.reading.warn(`${quote(area.name ?? layer)}: a keep-out has no holes, so its own are filled`)
    this.add('keepOut', area.corners, area, layer, isOn)
  }

  private add(
    kind: Kind,
    corners: Point[],
    area: Pick<Area, 'name' | 'nets'>,
    layer: string,
    isOn: boolean,
  ): void {
    const nets = area.nets?.filter((net) => this.nets.has(net))
    const barred = isOn
      ? this.barredBy(kind, corners).filter(({ net = '' }) => nets?.includes(net) ?? true)
      : []
    const { minX, minY, maxX, maxY } = boxAround(corners)
    const polygon = ledThrough(
      corners,
      barred,
      Math.min(this.metre, ROUNDING * Math.max(maxX - minX, maxY - minY)),
    )
    if (barred.length > 0) {
      const which = listNames(barred.map(({ id }) => quote(id)))
      this.reading.warn(
        polygon
          ? `${quote(area.name ?? layer)}: its edge is led through ${which}, which it missed by a rounding error`
          : `${quote(area.name ?? layer)} is switched off, as no wire could reach ${which} ${kind === 'keepIn' ? 'outside' : 'inside'} it`,
      )
    }
    this.constraints.push({
      kind,
      polygon: polygon ?? corners,
      ...(nets && { nets }),
      ...(area.name && { name: area.name }),
      ...(!(isOn && polygon) && { enabled: false }),
    })
  }
}

export function withAreas(design: Design, layers: AreaLayer[], reading: Reading): Design {
  const placer = new AreaPlacer(design, reading)
  const uses = layers.map((layer) => placer.useOf(layer))
  // Counted first, as placing so many would take long.
  let count = design.constraints.length
  layers.forEach(({ name, areas }, i) => {
    if (uses[i].startsWith('keepOut') && (count += areas.length) > LIMITS.constraints)
      throw fault(
        quote(name),
        `its keep-outs make more constraints than the limit of ${LIMITS.constraints}; let it be only drawn (--use)`,
      )
  })
  layers.forEach((layer, i) => placer.place(layer, uses[i]))
  const outline = [...(design.outline ?? []), ...placer.outline]
  return {
    ...design,
    constraints: [...design.constraints, ...placer.constraints],
    ...(outline.length > 0 && { outline }),
  }
}
