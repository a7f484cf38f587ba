import type { Client } from '../../../src/api.ts'
import type { Design, Layout, Wire } from '../../../src/design/types.ts'

export interface TiesProps {
  client: Client
  /** The panel must be mounted afresh when its pins or constraints change. */
  design: Design
  /** A valid layout, from which the other nets take their wires. */
  base?: Layout
  onhighlight: (wires?: { inEvery: Wire[]; inSome: Wire[] }) => void
  onshow: (layout?: Layout) => void
  onchoose: (layout: Layout) => void
}
