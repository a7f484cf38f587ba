import { z } from 'zod'
import { fieldsOf, KINDS } from '../constraints/kinds.ts'
import type { FieldType, Kind } from '../constraints/rule.ts'
import { layoutOf } from '../constraints/violations.ts'
import { Board } from '../board/board.ts'
import { InputError } from '../board/inputError.ts'
import { LIMITS } from '../board/limits.ts'
import { ROUTINGS } from '../board/types.ts'
import { benchSchema } from './bench.ts'
import { frameSchema } from './frame.ts'
import type { Constraint, Design, DesignFile, Pin, Wire } from './types.ts'
import { UNITS } from './units.ts'
import { checkWhole } from './validation.ts'

// Compiling validators needs `eval`, which the window's content security policy forbids.
z.config({ jitless: true })

const coordinate = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate)
/** Unlike `z.array`, it does not look at the items. */
const anyList = z.custom<unknown[]>(Array.isArray, 'expected array')

interface ListOptions {
  least?: number
  /** Passes an item as it is. A file may hold millions of them, and zod is left to name the faults. */
  isSound?(value: unknown): boolean
  /** Items past this many could never be used, and are dropped unread. */
  useful?: number
}

/** A list that stops at its first fault: a huge faulty file would otherwise give millions of them. */
function list<Item>(
  item: z.ZodType<Item>,
  { least = 0, isSound, useful = Infinity }: ListOptions = {},
): z.ZodType<Item[]> {
  const read = (values: unknown[], context: z.RefinementCtx): Item[] => {
    const items: Item[] = []
    for (const value of values) {
      if (items.length === useful) break
      if (isSound?.(value)) {
        items.push(value as Item)
        continue
      }
      const { data, error } = item.safeParse(value, { reportInput: true })
      if (error) {
        const [issue] = error.issues
        context.issues.push({ ...issue, path: [items.length, ...issue.path] } as z.core.$ZodRawIssue)
        return z.NEVER
      }
      items.push(data)
    }
    return items
  }
  return anyList
    .refine(({ length }) => length >= least, `expected array to have >=${least} items`)
    .transform(read)
}

type Test = (value: unknown) => boolean

const isText: Test = (value) => typeof value === 'string'
const isCoordinate: Test = (value) => typeof value === 'number' && Math.abs(value) <= LIMITS.coordinate
const isPairOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.length === 2 && test(value[0]) && test(value[1])
const isPoint = isPairOf(isCoordinate)
const isPath: Test = (value) => Array.isArray(value) && value.findIndex((item) => !isPoint(item)) < 0

const point = z.tuple([coordinate, coordinate])
const names = list(z.string(), { isSound: isText })
const wires = list(z.tuple([z.string(), z.string()]), { isSound: isPairOf(isText) })

const FIELD_SCHEMAS: Record<FieldType, z.ZodType> = {
  count: z.int().min(0),
  length: z.number().min(0),
  angle: z.number().min(0).max(180),
  flag: z.boolean(),
  pin: z.string(),
  pins: names,
  nets: names,
  wires,
  polygon: list(point, { least: 3, isSound: isPoint }),
}

function constraintSchema({ kind, fields }: Kind<Constraint>): z.ZodType {
  const own = fields.map(({ name, type, optional }) => [
    name,
    optional ? FIELD_SCHEMAS[type].optional() : FIELD_SCHEMAS[type],
  ])
  return z.strictObject({
    kind: z.literal(kind),
    ...Object.fromEntries(own),
    name: z.string().optional(),
    enabled: z.boolean().optional(),
  })
}

const CONSTRAINT_SCHEMAS = new Map(
  Object.values(KINDS).map((kind) => [kind.kind as string, constraintSchema(kind)]),
)

const kindSchema = z.object({ kind: z.string() })

const pinSchema = z.strictObject({
  id: z.string().min(1),
  x: coordinate,
  y: coordinate,
  net: z.string().optional(),
  source: z.boolean().optional(),
  load: z.number().min(0).max(LIMITS.amount).optional(),
  splice: z.boolean().optional(),
})

const amount = z.number().positive().max(LIMITS.amount)

const detailSchema = z.strictObject({
  length: z.number().optional(),
  bends: list(z.tuple([z.number(), z.number()]), { isSound: isPoint }).optional(),
  jumper: z.boolean().optional(),
  load: z.number().optional(),
  cable: z.string().optional(),
})

const fileSchema = z.strictObject({
  format: z.literal(1).default(1),
  name: z.string().default('Untitled'),
  units: z.enum(UNITS).default('mm'),
  routing: z.enum(ROUTINGS).optional(),
  jumperCost: amount.optional(),
  cables: list(z.strictObject({ name: z.string().min(1), capacity: amount, price: amount })).optional(),
  pins: anyList,
  constraints: anyList.default([]),
  netStyles: list(
    z.strictObject({
      net: z.string(),
      color: z
        .string()
        .regex(/^#[0-9a-f]{6}$/i, 'expected a colour such as #1f77b4')
        .optional(),
      hidden: z.boolean().optional(),
    }),
    // Some may be of nets that have gone.
    { useful: 10 * LIMITS.pins },
  ).optional(),
  outline: list(list(point, { isSound: isPoint }), { isSound: isPath }).optional(),
  photo: z
    .strictObject({
      image: z
        .string()
        .regex(/^data:image\/(png|jpeg|webp);base64,/, 'expected a PNG, JPEG or WebP data URL'),
      x: coordinate,
      y: coordinate,
      width: z.number().positive(),
      height: z.number().positive(),
    })
    .optional(),
  bench: benchSchema.optional(),
  frame: frameSchema.optional(),
  // Only the pairs of pins are trusted: they are routed and measured again, and a proof is never taken from a file.
  chosen: z
    .strictObject({
      wires,
      length: z.number().optional(),
      cost: z.number().optional(),
      details: list(detailSchema, { useful: LIMITS.pins }).optional(),
      standing: z.string().optional(),
    })
    .optional(),
})

function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object'
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value)
  return text.length > 60 ? `${text.slice(0, 57)}...` : text
}

function cause(issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys') return `unknown field ${quote(issue.keys[0])}`
  if (issue.input === undefined) return 'this field is missing'
  const expected = issue.message.replace(/^[A-Z][a-z ]+: /, '').replace(/, received .*/, '')
  return `${expected}, but found ${quote(issue.input)}`
}

function read<T>(schema: z.ZodType<T>, value: unknown, place: string): T {
  const result = schema.safeParse(value, { reportInput: true })
  if (result.success) return result.data
  const [issue] = result.error.issues
  const path = issue.path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
  throw new InputError(`${(place + path).replace(/^\./, '') || 'the design'}: ${cause(issue)}`)
}

function checkSize(value: unknown): void {
  const fields = Object(value)
  const { format } = fields
  if (typeof format === 'number' && format > 1) {
    throw new InputError(
      `format: version ${format} was written by a newer Spanwire; this one reads version 1`,
    )
  }
  for (const name of ['pins', 'constraints', 'cables'] as const) {
    const items = fields[name]
    if (Array.isArray(items) && items.length > LIMITS[name]) {
      throw new InputError(`${name}: there are ${items.length}, and the limit is ${LIMITS[name]}`)
    }
  }
}

function readPins(values: unknown[], sources: string[]): Pin[] {
  const firstUse = new Map<string, number>()
  return values.map((value, i) => {
    const pin = read(pinSchema, value, `pins[${i}]`)
    if (firstUse.has(pin.id)) {
      throw new InputError(
        `pins[${i}].id: ${quote(pin.id)} is already the id of pins[${firstUse.get(pin.id)}]`,
      )
    }
    firstUse.set(pin.id, i)
    return sources.includes(pin.id) ? { ...pin, source: true } : pin
  })
}

function checkPins(board: Board, ids: string[], placeOf: (i: number) => string): void {
  const at = ids.findIndex((id) => !board.has(id))
  if (at >= 0) throw new InputError(`${placeOf(at)}: there is no pin ${quote(ids[at])}`)
}

function checkWires(board: Board, pairs: Wire[], place: string): void {
  pairs.forEach((pair, i) => {
    checkPins(board, pair, () => `${place}[${i}]`)
    const [a, b] = pair
    if (a === b) throw new InputError(`${place}[${i}]: a wire cannot join ${quote(a)} to itself`)
    if (board.netOf[board.pin(a)] !== board.netOf[board.pin(b)]) {
      throw new InputError(`${place}[${i}]: ${quote(a)} and ${quote(b)} are in different nets`)
    }
  })
}

function readConstraint(value: unknown, place: string, board: Board, nets: Set<string>): Constraint {
  const { kind } = read(kindSchema, value, place)
  const schema = CONSTRAINT_SCHEMAS.get(kind)
  if (!schema) {
    throw new InputError(
      `${place}.kind: unknown kind ${quote(kind)}; the kinds are ${Object.keys(KINDS).join(', ')}`,
    )
  }
  const constraint = read(schema, value, place) as Constraint
  for (const { name, type, value } of fieldsOf(constraint)) {
    const field = `${place}.${name}`
    if (type === 'pin') checkPins(board, [value], () => field)
    if (type === 'pins') checkPins(board, value, (i) => `${field}[${i}]`)
    if (type === 'wires') checkWires(board, value, field)
    const missing = type === 'nets' ? value.find((net) => !nets.has(net)) : undefined
    if (missing !== undefined) throw new InputError(`${field}: there is no net ${quote(missing)}`)
  }
  return constraint
}

/**
 * Checks parsed JSON as a design file. Throws an `InputError` at the first fault. The pins in `sources` are made
 * sources first, as a rule for every source needs one.
 */
export function parseDesignFile(value: unknown, sources: string[] = []): DesignFile {
  checkSize(value)
  const { chosen, ...file } = read(fileSchema, value, '')
  const pins = readPins(file.pins, sources)
  const board = new Board({ pins, units: file.units })
  const nets = new Set(board.netNames)
  const constraints = file.constraints.map((item, i) =>
    readConstraint(item, `constraints[${i}]`, board, nets),
  )
  const design = { ...file, pins, constraints }
  checkWhole(design, board)
  if (!chosen) return { design }
  checkWires(board, chosen.wires, 'chosen.wires')
  return { design, chosen: layoutOf(design, chosen) }
}

export function parseDesign(value: unknown): Design {
  return parseDesignFile(value).design
}

export function emptyDesign(name = 'Untitled'): Design {
  return { format: 1, name, units: 'mm', pins: [], constraints: [] }
}
