import { boxAround } from '../geometry/box.ts'
import type { Point } from '../geometry/segments.ts'
import { InputError } from './inputError.ts'
import type { Pin, Unit, Wire } from './types.ts'
import { formatLength } from './wording.ts'

/** Wires by pin number: wire `i` runs from `from[i]` to `to[i]`. */
export interface Wiring {
  from: ArrayLike<number>
  to: ArrayLike<number>
  /** Which of its pair's forms each wire takes; the first, if absent. */
  form?: ArrayLike<number>
}

/** A design's pins and nets, numbered in file order. */
export class Board {
  readonly units: Unit
  readonly ids: string[]
  readonly x: Float64Array
  readonly y: Float64Array
  readonly netOf: Int32Array
  readonly netNames: string[] = []
  readonly netPins: number[][] = []
  /** The pins that are marked as sources: all, net by net, and as a flag for each pin. */
  readonly sources: number[] = []
  readonly netSources: number[][] = []
  readonly isSource: Uint8Array
  readonly load: Float64Array
  /** The most that rounding the coordinates to doubles can have changed a distance. */
  readonly noise: number
  /** How far a length may pass its limit. Far from the origin, coordinates are coarser than 1e-9. */
  readonly tolerance: number
  private readonly pinNumbers = new Map<string, number>()
  private readonly netNumbers = new Map<string, number>()

  constructor({ pins, units }: { pins: Pin[]; units: Unit }) {
    this.units = units
    this.ids = pins.map((pin) => pin.id)
    this.x = new Float64Array(pins.length)
    this.y = new Float64Array(pins.length)
    this.netOf = new Int32Array(pins.length)
    this.isSource = new Uint8Array(pins.length)
    this.load = new Float64Array(pins.length)
    let extent = 0
    pins.forEach(({ id, x, y, net = '', source, load = 1 }, pin) => {
      if (!this.netNumbers.has(net)) {
        this.netNumbers.set(net, this.netNames.push(net) - 1)
        this.netPins.push([])
        this.netSources.push([])
      }
      this.pinNumbers.set(id, pin)
      this.x[pin] = x
      this.y[pin] = y
      this.netOf[pin] = this.netNumbers.get(net)!
      this.netPins[this.netOf[pin]].push(pin)
      this.load[pin] = load
      if (source) {
        this.isSource[pin] = 1
        this.sources.push(pin)
        this.netSources[this.netOf[pin]].push(pin)
      }
      extent = Math.max(extent, Math.abs(x), Math.abs(y))
    })
    this.noise = 4 * Number.EPSILON * extent
    this.tolerance = Math.max(1e-9, this.noise)
  }

  get pinCount(): number {
    return this.ids.length
  }

  has(id: string): boolean {
    return this.pinNumbers.has(id)
  }

  pin(id: string): number {
    const pin = this.pinNumbers.get(id)
    if (pin === undefined) throw new InputError(`there is no pin ${JSON.stringify(id)}`)
    return pin
  }

  /** The numbers of the named nets, each once. */
  nets(names: string[]): number[] {
    return [...new Set(names)].flatMap((name) => this.netNumbers.get(name) ?? [])
  }

  /** Tells whether a net is among `names`; every net is, if there is no list. */
  scope(names: string[] | undefined): (net: number) => boolean {
    if (!names) return () => true
    const nets = new Set(this.nets(names))
    return (net) => nets.has(net)
  }

  /** No wire between two pins is shorter. What one really measures is for `Routes` to say. */
  straightDistance(a: number, b: number): number {
    const dx = this.x[a] - this.x[b]
    const dy = this.y[a] - this.y[b]
    return Math.sqrt(dx * dx + dy * dy)
  }

  /** The diagonal of the box round a net's pins. */
  across(net: number): number {
    const { minX, minY, maxX, maxY } = boxAround(this.netPins[net].map((pin) => this.point(pin)))
    return Math.hypot(maxX - minX, maxY - minY)
  }

  /** The number of a net's wires in any layout. */
  wireCount(net: number): number {
    return this.netPins[net].length - Math.max(1, this.netSources[net].length)
  }

  /** One number for the wire between two pins, whichever comes first. */
  wireKey(a: number, b: number): number {
    return a < b ? a * this.ids.length + b : b * this.ids.length + a
  }

  point(pin: number): Point {
    return [this.x[pin], this.y[pin]]
  }

  midpoint(a: number, b: number): Point {
    return [(this.x[a] + this.x[b]) / 2, (this.y[a] + this.y[b]) / 2]
  }

  wireName(a: number, b: number): string {
    return `${this.ids[a]}-${this.ids[b]}`
  }

  /** Such as "A-B and A-C": wires with a common pin are named from it. */
  pairName(a: number, b: number, c: number, d: number): string {
    if (b === c || b === d) [a, b] = [b, a]
    return `${this.wireName(a, b)} and ${a === d ? this.wireName(d, c) : this.wireName(c, d)}`
  }

  lengthText(value: number): string {
    return formatLength(value, this.units)
  }

  wires({ from, to }: Wiring): Wire[] {
    return Array.from(from, (a, i) => [this.ids[a], this.ids[to[i]]])
  }

  wiring(wires: Wire[]): Wiring {
    return { from: wires.map(([a]) => this.pin(a)), to: wires.map(([, b]) => this.pin(b)) }
  }
}
