// Adds what a file holds to a design, in that design's frame and unit.
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import { listNames, plural } from '../../board/wording.ts'
import { withPins } from '../../design/edits/references.ts'
import { mendSources } from '../../design/edits/soundness.ts'
import type { Design } from '../../design/types.ts'
import { convertDesign } from '../../design/units.ts'
import { boxAround, boxesApart } from '../../geometry/box.ts'
import { type Content, inUnits, pointsOf } from './content.ts'
import { UniqueNames } from './pinList.ts'
import { quote, type Reading } from './reading.ts'

/** The two in one projection, if either has one. One that has none is in the user's coordinate system, or the other's. */
async function inOneFrame(open: Design, added: Content, reading: Reading): Promise<[Design, Content]> {
  const own = added.design.frame?.projection
  if (own === undefined || own === open.frame?.projection) return [open, added]
  const { locate } = await import('./site/locate.ts')
  const placed = open.frame?.projection
    ? open
    : locate({ design: open }, { isMeasured: true }, reading).design
  const projection = placed.frame?.projection
  if (projection === undefined) {
    throw new InputError(
      'this file is placed on the Earth, but the design is not; give the coordinate system that the design is in, such as "UTM 31N" (--crs)',
    )
  }
  const moved = locate(added, { crs: own, isMeasured: true, preferred: projection }, reading)
  if (moved.design.frame?.projection === projection) return [placed, moved]
  throw new InputError(
    'together with the design, the site is too wide for one projection to keep lengths within 0.1%',
  )
}

function reportDistance(open: Design, added: Content, reading: Reading): void {
  const boxes = [pointsOf({ design: open }), pointsOf(added)].map(boxAround)
  const size = Math.max(...boxes.flatMap(({ minX, minY, maxX, maxY }) => [maxX - minX, maxY - minY]))
  if (size > 0 && boxes.every(({ minX }) => minX < Infinity) && boxesApart(boxes[0], boxes[1], 10 * size))
    reading.warn('the file lies far from the design: it may have another origin, unit or coordinate system')
}

/** The file's design with no id that the open one has. A net that is named for its one pin follows that pin. */
function withOwnIds(design: Design, open: Design, reading: Reading): Design {
  const taken = new Set(open.pins.map(({ id }) => id))
  const names = new UniqueNames([...taken, ...design.pins.map(({ id }) => id)])
  const [ids, nets] = [new Map<string, string>(), new Map<string, string>()]
  const pins = design.pins.map((pin) => {
    if (!taken.has(pin.id)) return pin
    const id = names.claim(pin.id)
    ids.set(pin.id, id)
    if (!pin.net?.endsWith(` (${pin.id})`)) return { ...pin, id }
    const net = `${pin.net.slice(0, -pin.id.length - 1)}${id})`
    nets.set(pin.net, net)
    return { ...pin, id, net }
  })
  if (ids.size === 0) return design
  reading.warn(
    `${plural(ids.size, 'pin')} with the name of one in the design got a number: ${listNames([...ids.values()].map(quote))}`,
  )
  return withPins(design, pins, { pins: ids, nets }).design
}

/** A design with nothing in place yet takes the file's name, unit and frame. */
function adopting(open: Design, { name, units, frame }: Design): Design {
  if (pointsOf({ design: open }).length > 0 || open.photo) return open
  const adopted = { ...convertDesign(open, units), name, frame }
  if (!frame) delete adopted.frame
  return adopted
}

export async function addTo(given: Design, content: Content, reading: Reading): Promise<Content> {
  if (given.pins.length + content.design.pins.length > LIMITS.pins)
    throw new InputError(`with the design's own, there are more pins than the limit of ${LIMITS.pins}`)
  const [open, framed] = await inOneFrame(adopting(given, content.design), content, reading)
  const added = inUnits(framed, open.units)
  reportDistance(open, added, reading)
  const file = withOwnIds(added.design, open, reading)
  if (file.cables && open.cables) reading.warn("the file's cables are left out, as the design has its own")
  if (file.photo) reading.warn("the file's photo is left out")

  const known = new Set(open.constraints.map((constraint) => JSON.stringify(constraint)))
  const styles = file.netStyles?.filter(({ net }) => !open.netStyles?.some((style) => style.net === net))
  const { design, notes } = mendSources({
    ...(file.cables && { cables: file.cables }),
    ...(file.bench && { bench: file.bench }),
    ...open,
    pins: [...open.pins, ...file.pins],
    constraints: [
      ...open.constraints,
      ...file.constraints.filter((constraint) => !known.has(JSON.stringify(constraint))),
    ],
    ...(file.outline && { outline: [...(open.outline ?? []), ...file.outline] }),
    ...(styles && { netStyles: [...(open.netStyles ?? []), ...styles] }),
  })
  for (const note of notes) reading.warn(note.replace(/\.$/, ''))
  return { design, areaLayers: added.areaLayers }
}
