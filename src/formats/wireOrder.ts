import type { Design, Wire } from '../design/types.ts'
import { type ScheduledWire, scheduleOf } from './schedule.ts'

export function wireOrder(design: Design, wires: Wire[]): ScheduledWire[] {
  return scheduleOf(design, { length: 0, wires }).wires
}
