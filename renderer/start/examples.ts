import panel from '../../examples/control-panel.json'
import flower from '../../examples/led-flower.json'
import board from '../../examples/logic-board.json'
import site from '../../examples/offshore-site.json'
import { parseDesign } from '../../src/design/schema.ts'
import { newDesign } from '../../src/design/trades.ts'

/** One for each trade. */
export const EXAMPLES = [
  {
    design: parseDesign({ ...newDesign('board'), ...board }),
    about: 'Five chips on perfboard, two wraps a post.',
  },
  { design: parseDesign(flower), about: 'Strings of pixels from a four-port controller.' },
  { design: parseDesign(site), about: 'Two substations, and three sizes of cable.' },
  { design: parseDesign(panel), about: 'Right-angle wires round a PLC and two relays.' },
]
