// The flags that several commands share.
import { type Command, InvalidArgumentError, Option } from 'commander'
import { LIMITS } from '../../src/board/limits.ts'
import { type Routing, ROUTINGS } from '../../src/board/types.ts'
import { ALL_LAYER_USES, COLUMN_ROLES, type ImportOptions } from '../../src/formats/importTypes.ts'
import type { ExportOptions } from '../../src/formats/types.ts'
import type { Method } from '../../src/search/types.ts'

export interface StoreFlags {
  db: string
  json?: boolean
}

export interface ReadFlags extends Omit<
  ImportOptions,
  'nets' | 'layers' | 'sources' | 'into' | 'tradeDefaults'
> {
  add?: string[]
  use?: ImportOptions['layers']
  net?: string[]
  maxDegree?: number
  minSpacing?: number
  routing?: Routing
  jumperCost?: number
  source?: string[]
}

export interface WriteFlags extends ExportOptions {
  out?: string
  format?: string
}

export interface SearchFlags extends StoreFlags, WriteFlags {
  method?: Method
  layouts?: number
  timeLimit?: number
  maxTrees?: number
  costs?: boolean
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = decimalNumber(text)
    if (Number.isSafeInteger(value) && value >= least) return value
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`)
  }
}

function decimalNumber(text: string): number {
  return /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN
}

export function amount(text: string): number {
  if (Number.isFinite(decimalNumber(text))) return Number(text)
  throw new InvalidArgumentError('It must be a number, 0 or more.')
}

function allowance(text: string): number {
  if (decimalNumber(text) <= LIMITS.coordinate) return Number(text)
  throw new InvalidArgumentError(`It must be a number from 0 to ${LIMITS.coordinate}.`)
}

function positive(most: number): (text: string) => number {
  return (text) => {
    if (decimalNumber(text) > 0 && decimalNumber(text) <= most) return Number(text)
    throw new InvalidArgumentError(`It must be a number above 0, and at most ${most.toExponential()}.`)
  }
}

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

function layerUse(text: string, earlier: ImportOptions['layers'] = []): ImportOptions['layers'] {
  const at = text.lastIndexOf('=')
  const use = ALL_LAYER_USES.find((use) => use === text.slice(at + 1))
  if (at > 0 && use) return [...earlier, { name: text.slice(0, at), use }]
  throw new InvalidArgumentError(`Write it as Boundary=keepIn. The uses are ${ALL_LAYER_USES.join(', ')}.`)
}

function columns(text: string): ImportOptions['columns'] {
  const entries = text.split(',').map((entry) => {
    const [, role, place] = /^\s*(\w+)=([1-9]\d{0,5}|none)\s*$/.exec(entry) ?? []
    if (COLUMN_ROLES.some((known) => known === role))
      return [role, place === 'none' ? null : Number(place) - 1]
    throw new InvalidArgumentError(
      `Write it as id=1,x=2,y=3,net=none. The roles are ${COLUMN_ROLES.join(', ')}.`,
    )
  })
  return Object.fromEntries(entries)
}

export function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, description).choices(values)
}

export function addDatabaseFlag(command: Command): Command {
  return command.option('--db <path>', "the SQLite file (default: the editor's own)")
}

/** Those that both reading and writing take. */
function addFormatFlags(command: Command): Command {
  if (command.options.some(({ long }) => long === '--decimal')) return command
  return command
    .addOption(choice('--decimal <mark>', 'the decimal mark of a table', ['point', 'comma']))
    .option(
      '--pitch <length>',
      'the distance from cell to cell of a grid of LEDs',
      positive(LIMITS.coordinate),
    )
}

export function addSearchFlags(command: Command): Command {
  command
    .optionsGroup('Searching:')
    .option('--layouts <K>', 'find the K cheapest valid layouts (default: 1)', wholeNumber(1))
    .option('--time-limit <seconds>', 'pause after this long', amount)
    .option('--max-trees <N>', 'pause after trying N more wirings', wholeNumber(0))
    .addOption(choice('--method <method>', 'how to search', ['guided', 'plain']))
    .option('--costs', 'also find what each constraint costs')
    .option('--json', 'print the result as JSON')
  return addDatabaseFlag(command)
}

export function addReadFlags(command: Command): Command {
  command
    .optionsGroup('Changing the design:')
    .option('--max-degree <N>', 'allow at most N wires at each pin', wholeNumber(0))
    .option('--min-spacing <distance>', 'keep wires this far apart', amount)
    .addOption(choice('--routing <way>', 'how wires get round obstacles', ROUTINGS))
    .option('--jumper-cost <C>', 'let any wire be a jumper, at this much more', positive(LIMITS.amount))
    .option('--source <pin>', 'make this pin a source (repeatable)', repeatable)
    .option('--net <name>', 'wire only this net (repeatable)', repeatable)
    .option('--add <file>', 'add the pins and areas of another file (repeatable)', repeatable)
    .optionsGroup('Reading the file:')
    .addOption(choice('--units <unit>', 'the unit of a file that states none', ['mm', 'in', 'mil', 'm']))
    .option('--columns <roles>', "a table's columns, from 1, as id=1,x=2,y=3,net=none", columns)
    .addOption(choice('--y-axis <way>', "the way that a table's Y runs", ['up', 'down']))
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the code page of text that is not Unicode')
    .option('--crs <system>', 'the coordinate system of a site that states none, as EPSG:32631')
    .option('--use <layer=use>', 'what a layer becomes, as Boundary=keepIn (repeatable)', layerUse)
    .option('--grid-width <N>', 'the cells in a row of a WLED map that states none', wholeNumber(1))
  return addFormatFlags(command)
}

export function addWriteFlags(command: Command, { required = false } = {}): Command {
  const out = new Option('--out <file>', 'write a layout, as .svg, .pdf, .csv, .dxf, .json and more')
  command
    .optionsGroup('Writing a layout:')
    .addOption(out.makeOptionMandatory(required))
    .option('--format <name>', 'the format to write, in place of that of the ending')
    .option('--mirrored', 'draw it as seen from the underside')
    .option('--no-mirrored', 'draw it as seen from above, whatever the design says')
    .addOption(choice('--color-by <what>', "what the wires' colours tell apart", ['net', 'branch', 'cable']))
    .option('--slack <length>', 'add this to the cut length of each wire', allowance)
    .option('--strip <length>', 'add this to the cut length for each end', allowance)
    .addOption(choice('--paper <size>', 'the paper of a PDF', ['a4', 'letter']))
    .option('--fit-to-page', 'scale a PDF to one page, in place of true size')
    .option('--no-fit-to-page', 'print at true size, whatever the design says')
  return addFormatFlags(command)
}
