// A file's polygons become keep-ins, keep-outs or a backdrop: as the user says, else as the file says, else by
// where the pins lie.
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

/** The pins that no wire could reach. */
function barredBy(kind: Kind, polygon: Point[], pins: Pin[]): Pin[] {
  const region = new Region(polygon, kind === 'keepIn' ? 'outside' : 'inside', TOLERANCE)
  const { minX, minY, maxX, maxY } = region.box
  const near =
    kind === 'keepIn' ? pins : pins.filter(({ x, y }) => x > minX && x < maxX && y > minY && y < maxY)
  return near.filter(({ x, y }) => region.holds(x, y))
}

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
  private readonly nets: Map<string, number>
  private readonly metre: number
  private readonly reading: Reading

  constructor(design: Design, reading: Reading) {
    this.nets = netSizes(design)
    this.pins = design.pins.filter(({ net = '' }) => net === '' || this.nets.get(net)! > 1)
    this.metre = convertLength(1, 'm', design.units)
    this.reading = reading
  }

  place(layer: AreaLayer): void {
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

    if (use === 'outline') areas.forEach((area) => this.draw(area))
    else if (use === 'keepIn') this.keepIn(layer)
    else if (use !== 'none') for (const area of areas) this.keepOut(area, name, use === 'keepOut')
  }

  private judge({ name, areas }: AreaLayer): LayerUse<'areas'> {
    const held = new Set(areas.flatMap(({ corners }) => barredBy('keepOut', corners, this.pins))).size
    const [use, verdict]: [LayerUse<'areas'>, string] =
      this.pins.length === 0
        ? areas.length === 1
          ? ['keepIn', 'is taken for a keep-in']
          : ['outline', 'is only drawn']
        : 2 * held > this.pins.length
          ? ['keepIn', 'is taken for a keep-in, as the pins lie in it']
          : held > 0
            ? ['outline', 'is only drawn, as it holds some of the pins']
            : this.surrounds(areas)
              ? ['keepIn', 'is taken for a keep-in, as the pins lie on its edge']
              : ['keepOut', 'is taken for a keep-out, as no pin lies in it']
    this.reading.warn(`${quote(name)} ${verdict}; if that is wrong, choose what it becomes (--use)`)
    return use
  }

  private surrounds(areas: Area[]): boolean {
    return areas.length === 1 && barredBy('keepIn', areas[0].corners, this.pins).length === 0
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
    const pins = nets ? this.pins.filter(({ net = '' }) => nets.includes(net)) : this.pins
    const barred = isOn ? barredBy(kind, corners, pins) : []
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
  for (const layer of layers) placer.place(layer)
  const outline = [...(design.outline ?? []), ...placer.outline]
  return {
    ...design,
    constraints: [...design.constraints, ...placer.constraints],
    ...(outline.length > 0 && { outline }),
  }
}
