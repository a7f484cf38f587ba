// Every call that a window can make, with what its arguments must be. Nothing else reaches the service.
import { z } from 'zod'
import type { Client } from '../../src/api.ts'
import { InputError } from '../../src/board/inputError.ts'
import { parseDesign, parseDesignFile } from '../../src/design/schema.ts'
import { EXPORT_FORMATS } from '../../src/formats/exportFormats.ts'
import { COLOR_BYS, type ExportOptions } from '../../src/formats/types.ts'
import { importOptions } from './importOptions.ts'
import type { SpliceOptions } from '../../src/splices/types.ts'
import type { WindowCalls } from './windowCalls.ts'

export type Calls = Omit<Client, 'subscribe'> & WindowCalls

const text = z.string()
const count = z.int().min(1)
const seconds = z.number().min(0).max(3600)
const wires = z.array(z.tuple([text, text]))
const detail = z.object({
  bends: z.array(z.tuple([z.number(), z.number()])).optional(),
  jumper: z.boolean().optional(),
})
const layout = z.object({ wires, details: z.array(detail).optional() })
const givenLayout = z.union([wires, layout])
const design = z.unknown().transform(parseDesign)
const designFile = z
  .strictObject({ design: z.looseObject({}), chosen: z.unknown().optional() })
  .transform(({ design, chosen }) => parseDesignFile({ ...design, chosen }))
const hint = z.object({ wires, prices: z.array(z.tuple([text, z.number()])).optional() })
const search = z.strictObject({ method: z.enum(['guided', 'plain']), layouts: count.optional() })
const file = z.strictObject({ name: text, bytes: z.instanceof(Uint8Array) })
const spliceOptions = z.strictObject({
  minSaving: z.number().min(0).optional(),
  nets: z.array(text).optional(),
  seconds: seconds.optional(),
  known: layout.optional(),
  proven: z.boolean().optional(),
} satisfies Record<keyof SpliceOptions, z.ZodType>)
const exportRequest = z.strictObject({
  session: text,
  format: z.enum(EXPORT_FORMATS),
  options: z.strictObject({
    mirrored: z.boolean().optional(),
    slack: z.number().min(0).optional(),
    strip: z.number().min(0).optional(),
    pitch: z.number().positive().optional(),
    paper: z.enum(['a4', 'letter']).optional(),
    fitToPage: z.boolean().optional(),
    colorBy: z.enum(COLOR_BYS).optional(),
    decimal: z.enum(['point', 'comma']).optional(),
  } satisfies Record<keyof ExportOptions, z.ZodType>),
  design: design.optional(),
})

type SchemasOf<Args extends unknown[]> = { [I in keyof Args]-?: z.ZodType<Args[I]> }

const ARGUMENTS: { [Name in keyof Calls]: SchemasOf<Parameters<Calls[Name]>> } = {
  hostInfo: [],
  getSettings: [],
  setSettings: [z.record(text, z.union([text, z.number(), z.boolean()]))],
  listSessions: [],
  createSession: [designFile],
  openSession: [text],
  saveDesign: [text, design, count],
  renameSession: [text, text],
  duplicateSession: [text],
  deleteSession: [text],
  restoreSession: [text],
  startSearch: [text, search.extend({ hint: hint.optional() })],
  pauseSearch: [text],
  stepSearch: [text, search],
  previewLayout: [design, hint.optional()],
  listSearches: [],
  clearSearches: [z.array(count)],
  chooseLayout: [text, text, givenLayout],
  setFitted: [text, text, wires],
  setWaiting: [text, z.strictObject({ wires, fitted: wires }).optional()],
  explain: [design, seconds],
  designRemedies: [design, seconds],
  constraintCosts: [design, seconds],
  netTies: [design, text],
  tiedLayouts: [design, text, z.strictObject({ cursor: text.optional(), base: givenLayout.optional() })],
  previewImport: [file, importOptions],
  previewExport: [exportRequest, z.int().min(0)],
  proposeSplices: [design, spliceOptions],
  cancelSplices: [],
  renderExport: [exportRequest],
  exportLayout: [exportRequest],
  pickFile: [z.enum(['design', 'image'])],
  setMenuState: [z.strictObject({ disabled: z.array(text), checked: z.array(text) })],
  readyToClose: [text.optional()],
  newWindow: [],
}

/** Checks a call, and makes it. */
export function dispatch(calls: Partial<Calls>, method: string, args: unknown[]): Promise<unknown> {
  const name = method as keyof Calls
  const call = Object.hasOwn(ARGUMENTS, name) && (calls[name] as (...args: unknown[]) => Promise<unknown>)
  if (!call) throw new InputError(`There is no call ${JSON.stringify(method)}.`)
  const schemas: z.ZodType[] = ARGUMENTS[name]
  if (args.length > schemas.length) throw new InputError(`${name}: too many arguments`)
  const checked = schemas.map((schema, i) => {
    // An argument that is left out arrives as null.
    const result = schema.safeParse(args[i] ?? undefined)
    if (result.success) return result.data
    const [{ path, message }] = result.error.issues
    throw new InputError(`${name}: ${[`argument ${i + 1}`, ...path].join('.')}: ${message}`)
  })
  return call(...checked)
}
