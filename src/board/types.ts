export type Unit = 'mm' | 'in' | 'mil' | 'm'

export interface Pin {
  id: string
  x: number
  y: number
  /** Pins without a net form one net, which constraints name as `""`. */
  net?: string
}

/** A straight wire, as the ids of its two pins. */
export type Wire = [string, string]

/** One spanning tree per net. */
export interface Layout {
  length: number
  wires: Wire[]
}
