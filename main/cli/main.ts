// The command line. Each command loads its code only when it runs, which keeps every start quick.
import { resolve } from 'node:path'
import { Command, CommanderError } from 'commander'
import { InputError } from '../../src/board/inputError.ts'
import { codeOf, failureOf } from '../failure.ts'
import { defaultDatabase, packageVersion, workerFile } from '../paths.ts'
import { WorkerPool } from '../service/workerPool.ts'
import {
  addDatabaseFlag,
  addReadFlags,
  addSearchFlags,
  addWriteFlags,
  amount,
  repeatable,
  type StoreFlags,
  wholeNumber,
} from './options.ts'
import { note } from './output.ts'
import { addTreesCommand } from './trees.ts'

const EXIT_REFUSED = 2
/** EX_SOFTWARE. Node's own code for a crash is 1, which here means "infeasible". */
const EXIT_FAULT = 70

/** A command's flags, with the database's full path. `--db` may also stand before the command. */
function flagsOf<Flags extends StoreFlags>(command: Command): Flags {
  const db: string = command.opts().db ?? command.parent?.opts().db ?? defaultDatabase()
  if (db === '') throw new InputError('--db: the path is empty')
  return { ...command.opts<Flags>(), db: resolve(db) }
}

/** The search's thread starts on another core while this one loads the rest and reads the file. */
function searchCommand(name: 'solve' | 'resume') {
  return async (subject: string, _flags: unknown, command: Command): Promise<void> => {
    const workers = new WorkerPool(workerFile('searchWorker'))
    workers.warmUp()
    await (await import('./solve.ts'))[name](subject, flagsOf(command), workers)
  }
}

function buildProgram(): Command {
  const program = new Command('spanwire')
    .description('Finds the proven shortest wiring of a set of pins. With no command, opens the editor.')
    .version(packageVersion())
    .helpCommand(true)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      outputError: (text) =>
        note(
          ...text
            .trimEnd()
            .replace(/^error:/, 'spanwire:')
            .split('\n'),
        ),
    })

  addDatabaseFlag(program)
    .argument('[file]', 'a design or an importable file to open')
    .option('--browser', 'open the editor in a web browser')
    .option('--no-open', "only print the editor's address, for a web browser")
    .action(async (file, _flags, command) => {
      if (command.args.length > 1) throw new InputError(`there is no command "${file}"; see spanwire --help`)
      await (await import('./editor.ts')).edit(file, flagsOf(command))
    })

  const solve = program.command('solve').description('search for the shortest valid wiring')
  addWriteFlags(addReadFlags(addSearchFlags(solve)))
    .argument('<file>', 'a design or any importable file')
    .action(searchCommand('solve'))

  addWriteFlags(addSearchFlags(program.command('resume').description('continue a saved search')))
    .argument('<session>', 'an id from `spanwire sessions`')
    .action(searchCommand('resume'))

  addDatabaseFlag(program.command('sessions').description('list saved sessions'))
    .option('--json', 'print the list as JSON')
    .option('--delete <session...>', 'first delete these sessions for good')
    .action(async (_flags, command) => (await import('./stored.ts')).sessions(flagsOf(command)))

  addDatabaseFlag(program.command('searches').description('list saved searches and their sizes'))
    .option('--json', 'print the list as JSON')
    .option('--clear <search...>', 'first clear these searches; `old` for all of earlier edits')
    .action(async (_flags, command) => (await import('./stored.ts')).searches(flagsOf(command)))

  const exporter = addDatabaseFlag(program.command('export').description("write a session's layout"))
  addWriteFlags(exporter, { required: true })
    .argument('<session>', 'an id from `spanwire sessions`')
    .option(
      '--layout <N>',
      'the Nth cheapest (default: the chosen one, or else the cheapest)',
      wholeNumber(1),
    )
    .action(async (id, _flags, command) => (await import('./stored.ts')).exportSession(id, flagsOf(command)))

  addReadFlags(program.command('import').description('print a file as a design'))
    .argument('<file>', 'any importable file')
    .action(async (file, flags) => (await import('./readDesign.ts')).printDesign(file, flags))

  const splicer = program.command('splice').description('print a design with junctions that save wire')
  splicer
    .optionsGroup('Splicing:')
    .option('--min-saving <L>', 'what each splice must save (default: 0)', amount)
    .option('--splice-net <name>', 'add splices only to this net (repeatable)', repeatable)
    .option('--afresh', 'first remove the splices that the design has')
    .option(
      '--time-limit <seconds>',
      'the work for the search without splices, and again for checking them',
      amount,
    )
  addReadFlags(splicer)
    .argument('<file>', 'a design or any importable file')
    .action(async (file, flags) => (await import('./splice.ts')).splice(file, flags))

  addTreesCommand(program)
  // Last, since commands inherit it. A second word is most likely the file of a mistyped command.
  program.allowExcessArguments()
  return program
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_REFUSED
  const { code, message } = failureOf(error)
  note(`spanwire: ${message}`)
  if (code !== 'internal') return EXIT_REFUSED
  if (error instanceof Error && error.stack && error.name !== 'ApiError') note(...error.stack.split('\n'))
  return EXIT_FAULT
}

process.on('uncaughtException', (error) => process.exit(report(error)))
// A reader that has seen enough, such as `head`, is no fault.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw new InputError(`the output cannot be written: ${error.message}`)
  })
}
buildProgram()
  .parseAsync()
  .catch((error) => (process.exitCode = report(error)))
