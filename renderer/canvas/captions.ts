import { formatNumber, plural } from '../../src/board/wording.ts'
import { wireLabel } from '../../src/design/edits/wires.ts'
import { lengthText } from '../../src/design/figures.ts'
import type { Picture } from '../state/picture.svelte.ts'
import type { Hit } from '../tools/tool.ts'
import { netName } from '../ui/figures.ts'
import type { Strand } from './strands.ts'

/** What there is to say of a wire besides its pins and its length. */
export function wireFacts({ jumper, detail }: Strand): string[] {
  const { load, cable } = detail ?? {}
  return [jumper && 'jumper', load !== undefined && `load ${formatNumber(load)}`, cable].flatMap(
    (fact) => fact || [],
  )
}

function pinFacts({ board, scene, schedule, hasPixels }: Picture, id: string): string[] {
  const pin = board.pin(id)
  const net = board.netOf[pin]
  if (board.netPins[net].length === 1) return ['not connected']
  const place = schedule?.pins.get(id)
  return [
    netName(board.netNames[net]),
    scene.sources.has(pin) && 'source',
    scene.splices.has(pin) && 'splice',
    place && hasPixels && `string ${place.branch}, pixel ${place.number}`,
    place && !hasPixels && schedule?.fed && `branch ${place.branch}`,
  ].flatMap((fact) => fact || [])
}

/** A few words on what is under the pointer. An undo may have taken it away since. */
export function captionOf(picture: Picture, hit: Hit): string | undefined {
  const { board, scene } = picture
  if (hit.kind === 'part') return `${hit.name} · ${plural(hit.ids.length, 'pin')}`
  if (hit.kind === 'pin' && board.has(hit.id)) return [hit.id, ...pinFacts(picture, hit.id)].join(' · ')
  if (hit.kind !== 'wire' || scene.find(hit.wire) === undefined) return undefined
  const strand = picture.strandOf(hit.wire)
  return [wireLabel(hit.wire), lengthText(strand.length, board.units), ...wireFacts(strand)].join(' · ')
}
