import type { Client, Settings } from '../../src/api.ts'
import type { Design } from '../../src/design/types.ts'
import { convertLength } from '../../src/design/units.ts'

const DEFAULTS = {
  theme: 'system',
  live: true,
  showGrid: true,
  snap: true,
  showLabels: true,
  showHalo: true,
  /** The session that was last left on the plain method. */
  plainSession: '',
  'grid.mm': 2.54,
  'grid.in': 0.1,
  'grid.mil': 100,
  'grid.m': 1,
  // These trades work at sizes of their own, here in millimetres.
  'grid.led': 25,
  'grid.panel': 5,
  'grid.site': 100_000,
}

type Values = typeof DEFAULTS
export type Switch = { [Key in keyof Values]: Values[Key] extends boolean ? Key : never }[keyof Values]

/** How the user likes the window, kept from one run to the next. */
export class Preferences {
  readonly values = $state({ ...DEFAULTS })
  private readonly client: Client

  constructor(client: Client, stored: Settings) {
    this.client = client
    for (const [key, value] of Object.entries(DEFAULTS)) {
      if (typeof stored[key] === typeof value) Object.assign(this.values, { [key]: stored[key] })
    }
  }

  gridStepOf({ units, bench: { trade = 'board' } = {} }: Design): number {
    return trade === 'board'
      ? this.values[`grid.${units}`]
      : convertLength(this.values[`grid.${trade}`], 'mm', units)
  }

  setGridStep({ units, bench: { trade = 'board' } = {} }: Design, step: number): void {
    if (trade === 'board') this.set(`grid.${units}`, step)
    else this.set(`grid.${trade}`, convertLength(step, units, 'mm'))
  }

  set<Key extends keyof Values>(key: Key, value: Values[Key]): void {
    this.values[key] = value
    // A preference that cannot be stored still holds for this run, and the storage fault is shown elsewhere.
    this.client.setSettings({ [key]: value }).catch(() => {})
  }

  toggle(key: Switch): void {
    this.set(key, !this.values[key])
  }
}
