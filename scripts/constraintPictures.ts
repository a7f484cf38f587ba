// Draws docs/images/constraints/KIND.svg: a small design solved without each constraint, and with it.
// It draws the routings and jumpers there too.
// Run it with `npx node scripts/constraintPictures.ts`.
import { mkdirSync, writeFileSync } from 'node:fs'
import { Board } from '../src/board/board.ts'
import { fieldsOf, type ConstraintOf, type KindName } from '../src/constraints/kinds.ts'
import { checkLayout } from '../src/constraints/violations.ts'
import { parseDesign } from '../src/design/schema.ts'
import type { Constraint, Design, Layout, Point, Wire } from '../src/design/types.ts'
import { wirePath } from '../src/routes/layouts.ts'
import { solve } from '../src/search/search.ts'

/** Pins as `ID x y [net]`, within 0 to 20 across and 0 to 10 down. */
type Examples = { [Name in KindName]: [pins: string, fields: Omit<ConstraintOf<Name>, 'kind'>] }

const TREE = 'A 0 5, B 6 5, C 7 0, D 8 10, E 13 4, F 19 1, G 20 8'
const FED = 'S 0 5, A 4 1, B 10 0, C 16 1, D 20 5, E 15 9, F 8 10'

// prettier-ignore
const EXAMPLES: Examples = {
  maxDegree: [TREE, { max: 2 }],
  minSpacing: ['A 0 1 a, B 8 4 a, C 16 0 a, D 1 7 b, E 14 5 b, F 20 10 b', { distance: 3 }],
  noCrossings: ['A 3 5 a, B 14 5 a, C 8 0 b, D 9 10 b, E 20 4 b', {}],
  maxParallelRun: ['A 0 1 a, B 15 1 a, C 3 2.7 b, D 12 2.7 b, E 18 10 b', { distance: 2, max: 5 }],
  minAngle: ['A 0 9, B 3 2, C 11 0, D 9 6, E 19 2, F 16 10', { degrees: 75 }],
  pinClearance: ['A 0 3, B 10 2, C 8 10, D 20 5, X 5 3.9 other', { distance: 2 }],
  wireLength: ['A 0 4, B 7 1, C 9 4, D 15 9, E 20 2, F 5 10', { min: 5 }],
  keepOut: ['A 0 6, B 6 2, C 14 2, D 20 6, E 4 10, F 16 10', { polygon: [[8, 0], [12, 0], [12, 7], [8, 7]] }],
  keepIn: ['A 1 7, B 7 1, C 13 1, D 19 7, E 5 9, F 15 9', { polygon: [[-1, -1], [9, -1], [9, 6], [11, 6], [11, -1], [21, -1], [21, 11], [-1, 11]] }],
  required: [TREE, { wires: [['D', 'G']] }],
  forbidden: [TREE, { wires: [['B', 'E']] }],
  maxPathLength: [FED, { source: 'S', max: 24 }],
  maxHops: [FED, { source: 'S', max: 3 }],
  maxBranchPins: [FED, { source: 'S', max: 4 }],
}

const SCALE = 9
const MARGIN = { left: 26, top: 46 }
const PANEL = { width: 232, height: 160 }
const NET_COLORS = ['#1d5fd1', '#0a7d5a']
const FAULT_COLOR = '#cf2a2a'

function designOf(pins: string, constraints: Constraint[]): Design {
  const rows = pins.split(', ').map((row) => row.split(' '))
  return parseDesign({
    pins: rows.map(([id, x, y, net]) => ({ id, x: Number(x), y: Number(y), net })),
    constraints,
  })
}

function shortest(design: Design): Layout {
  const { status, layouts } = solve(design)
  if (status !== 'optimal') throw new Error(`${design.constraints[0]?.kind}: the example is ${status}`)
  return layouts[0]
}

function panel(design: Design, title: string, layout: Layout, faulty: Wire[]): string[] {
  const [constraint] = design.constraints
  const pixel = ([x, y]: Point): Point => [MARGIN.left + x * SCALE, MARGIN.top + y * SCALE]
  const nets = [...new Set(design.pins.map(({ net }) => net))]
  const pins = new Map(
    design.pins.map(({ id, x, y, net }) => [id, { at: pixel([x, y]), color: NET_COLORS[nets.indexOf(net)] }]),
  )
  const areas = fieldsOf(constraint).flatMap(({ type, value }) =>
    type === 'polygon'
      ? `<polygon points="${value.map(pixel).join(' ')}" fill="${constraint.kind === 'keepIn' ? 'none' : '#fdf0d5'}" stroke="#b7791f"/>`
      : [],
  )
  const board = new Board(design)
  const wires = layout.wires.map(([a, b], i) => {
    const isFaulty = faulty.some((wire) => wire.includes(a) && wire.includes(b))
    const look = isFaulty
      ? `stroke="${FAULT_COLOR}" stroke-dasharray="5 3"`
      : `stroke="${pins.get(a)!.color}"`
    const path = `d="M${wirePath(board, layout, i).map(pixel).join(' L')}" fill="none"`
    if (!layout.details?.[i].jumper) return `<path ${path} ${look} stroke-width="2"/>`
    return `<path ${path} ${look} stroke-width="6"/><path ${path} stroke="#fff" stroke-width="3"/>`
  })
  // Each pin carries its id inside it, where no wire can run over the letter.
  const dots = [...pins].map(([id, { at, color }]) => {
    const [fill, ink] =
      'source' in constraint && constraint.source === id ? [color, '#fff'] : ['#fff', '#1f2328']
    const circle = `<circle r="7.5" fill="${fill}" stroke="${color}" stroke-width="1.5"/>`
    return `<g transform="translate(${at})">${circle}<text y="3.5" font-size="10" fill="${ink}">${id}</text></g>`
  })
  return [
    `<rect x="0.5" y="0.5" width="${PANEL.width - 1}" height="${PANEL.height - 1}" rx="6" fill="#fff" stroke="#d0d7de"/>`,
    `<text x="${PANEL.width / 2}" y="21" font-size="12" fill="#424a53">${title}: ${layout.length.toFixed(1)} mm</text>`,
    ...areas,
    ...wires.filter((_, i) => !layout.details?.[i].jumper),
    ...wires.filter((_, i) => layout.details?.[i].jumper),
    ...dots,
  ]
}

function picture(panels: string[][]): string {
  const step = PANEL.width + 12
  const [width, height] = [step * (panels.length - 1) + PANEL.width, PANEL.height]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" text-anchor="middle">`,
    ...panels.flatMap((parts, i) =>
      i === 0 ? parts : [`<g transform="translate(${step * i})">`, ...parts, '</g>'],
    ),
    '</svg>\n',
  ].join('\n')
}

const solved = (design: Design, title: string): string[] => panel(design, title, shortest(design), [])

function withoutAndWith(design: Design): string[][] {
  const free = shortest({ ...design, constraints: [] })
  const faulty = checkLayout(design, free.wires).flatMap(({ wires }) => wires)
  if (faulty.length === 0) throw new Error(`${design.constraints[0].kind}: the example shows no difference`)
  return [panel(design, 'Without', free, faulty), solved(design, 'With')]
}

function exampleOf(kind: KindName, pins = EXAMPLES[kind][0]): Design {
  return designOf(pins, [{ kind, ...EXAMPLES[kind][1] } as Constraint])
}

const folder = new URL('../docs/images/constraints/', import.meta.url)
const draw = (name: string, panels: string[][]): void =>
  writeFileSync(new URL(`${name}.svg`, folder), picture(panels))
mkdirSync(folder, { recursive: true })
for (const kind of Object.keys(EXAMPLES) as KindName[]) draw(kind, withoutAndWith(exampleOf(kind)))

const blocked = exampleOf('keepOut', 'A 0 10, B 5 4, C 15 4, D 20 10')
draw('routings', [
  solved(blocked, 'Straight'),
  solved({ ...blocked, routing: 'bent' }, 'Bent'),
  solved({ ...blocked, routing: 'rightAngle' }, 'Right angle'),
])
const crossed = exampleOf('noCrossings')
draw('jumpers', [solved(crossed, 'No jumpers'), solved({ ...crossed, jumperCost: 0.5 }, 'With a jumper')])
