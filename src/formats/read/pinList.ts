import { LIMITS } from '../../board/limits.ts'
import type { Pin } from '../../design/types.ts'
import { listNames, plural } from '../../board/wording.ts'
import { fault, quote, type Reading } from './reading.ts'

/** The net of a pin that is connected to nothing. */
export const NO_NET = 'N/C'

/** Hands out names that differ from each other and from those taken at the start. */
export class UniqueNames {
  private readonly taken: Set<string>
  private readonly lastNumber = new Map<string, number>()

  constructor(taken: Iterable<string>) {
    this.taken = new Set(taken)
  }

  claim(wanted: string): string {
    let name = wanted
    let number = this.lastNumber.get(wanted) ?? 1
    while (this.taken.has(name)) name = `${wanted}#${++number}`
    this.lastNumber.set(wanted, number)
    this.taken.add(name)
    return name
  }
}

/** Gives each of these pins a net of its own, named for its old one, so that it is only an obstacle. */
export function isolate(pins: Pin[], isolated: (pin: Pin) => boolean): Pin[] {
  const nets = new UniqueNames(pins.map(({ net = '' }) => net))
  return pins.map((pin) =>
    isolated(pin) ? { ...pin, net: nets.claim(`${pin.net || NO_NET} (${pin.id})`) } : pin,
  )
}

export function checkLoad(load: number, place: string): number {
  if (load >= 0 && load <= LIMITS.amount) return load + 0
  throw fault(place, `the load is ${load}, but must be from 0 to ${LIMITS.amount.toExponential()}`)
}

export function checkCoordinate(value: number, place: string): number {
  if (!(Math.abs(value) <= LIMITS.coordinate)) {
    throw fault(place, `the coordinate ${value} is past the limit of ${LIMITS.coordinate.toExponential()}`)
  }
  // Adding zero turns -0 into 0.
  return value + 0
}

/** Adds to a file's own list of net names, which may hold nets that have no pins. */
export function nameNet(names: Map<string, string>, key: string, name: string, place: string): void {
  if (names.set(key, name).size > 10 * LIMITS.pins)
    throw fault(place, 'there are far more nets than the limit on pins allows')
}

export function tooManyPins(place: string): Error {
  return fault(place, `there are more pins than the limit of ${LIMITS.pins}`)
}

/** The pins of a foreign file, held to the limits as they are read. */
export class PinList {
  private readonly pins: Pin[] = []
  private readonly places: string[] = []

  get count(): number {
    return this.pins.length
  }

  add(place: string, { id, x, y, net, source, load, splice }: Pin): void {
    if (this.count === LIMITS.pins) throw tooManyPins(place)
    this.pins.push({
      id,
      x: checkCoordinate(x, place),
      y: checkCoordinate(y, place),
      ...(net && { net }),
      ...(source && { source }),
      ...(load !== undefined && { load }),
      ...(splice && { splice }),
    })
    this.places.push(place)
  }

  /** The pins in order, each with an id of its own, and each unconnected one in a net of its own. */
  finish(reading: Reading): Pin[] {
    const ids = new UniqueNames(this.pins.map(({ id }) => id))
    const seen = new Set<string>()
    const renamed: string[] = []
    const pins = this.pins.map((pin, i) => {
      const id = seen.has(pin.id) ? ids.claim(pin.id) : pin.id
      if (id !== pin.id) renamed.push(`${quote(id)} at ${this.places[i]}`)
      seen.add(id)
      return { ...pin, id }
    })
    if (renamed.length > 0) {
      reading.warn(
        `${plural(renamed.length, 'pin')} with the name of an earlier one got a number: ${listNames(renamed)}`,
      )
    }
    const unconnected = pins.filter(({ net }) => net === NO_NET).map(({ id }) => quote(id))
    if (unconnected.length > 0) {
      reading.warn(
        `${plural(unconnected.length, 'pin')} on no net will not be wired: ${listNames(unconnected)}`,
      )
    }
    return isolate(pins, ({ net }) => net === NO_NET)
  }
}
