import type { Design, Routing } from '../src/design/types.ts'
import { proposeSplices } from '../src/splices/propose.ts'
import { duration, figure, paragraph, type Section, table, timed, verdict } from './harness.ts'
import { scatteredDesign } from './search/designs.ts'

const TARGETS = { milliseconds: 2000, growth: 20 }
const ROUTINGS: Routing[] = ['straight', 'rightAngle']

/** The time includes the search for the layout without splices, and the check of the one with them. */
function measure(design: Design): { splices: number; saving: string; milliseconds: number } {
  const { result, milliseconds } = timed(() => proposeSplices(design))
  const saving = `${figure((100 * result.saving) / result.without!.layout.length)}%`
  return { splices: result.splices.length, saving, milliseconds }
}

export default {
  title: 'Placing splices',
  run({ quick, seed }) {
    const pins = quick ? 50 : 1000
    paragraph(
      `1,000 pins may take ${duration(TARGETS.milliseconds)}, and ten times the pins ${TARGETS.growth} times as long.`,
    )
    const row = table('Routing', 'Pins', 'Splices', 'Saving', 'Time', 'Growth', '')
    for (const routing of ROUTINGS) {
      const [small, large] = [pins, 10 * pins].map((count) =>
        measure({ ...scatteredDesign(count, seed, []), routing }),
      )
      const growth = large.milliseconds / small.milliseconds
      const inTime = verdict(small.milliseconds <= TARGETS.milliseconds)
      row(routing, pins, small.splices, small.saving, duration(small.milliseconds), '', inTime)
      const grewWell = verdict(growth <= TARGETS.growth)
      row(routing, 10 * pins, large.splices, large.saving, duration(large.milliseconds), growth, grewWell)
    }
  },
} satisfies Section
