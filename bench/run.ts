// Runs each section in a fresh process, so that none inherits another's heap or compiled code.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import os from 'node:os'
import { join, resolve } from 'node:path'
import { Argument, Command, InvalidArgumentError, Option } from 'commander'
import { type BenchOptions, paragraph, type Section } from './harness.ts'

const ENDING = '.section.ts'
const DEFAULT_CASES = resolve(import.meta.dirname, '../../shared/cases')

const allSections = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(ENDING))
  .map((file) => file.slice(0, -ENDING.length))

function casesFolder(folder: string): string {
  if (!existsSync(join(folder, 'expected.json'))) throw new InvalidArgumentError('It holds no expected.json.')
  return folder
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It is not a whole number.')
  return Number(text)
}

function machine(): string {
  const processor = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim() ?? os.arch()}`
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GB`
  return `${processor}, ${memory}, ${os.type()} ${os.arch()}, Node ${process.versions.node}`
}

const program = new Command('npm run bench --')
  .description('Measures Spanwire, and prints the figures as Markdown.')
  .addArgument(new Argument('[sections...]', 'the sections to run; all by default').choices(allSections))
  .option('--quick', 'small sizes and short limits, only to see that the benchmark works', false)
  .option('--long', 'add the measurements that take many minutes', false)
  .option('--no-peer', 'leave HiGHS out of the sections proofs and specialists')
  .option(
    '--cases <folder>',
    'designs with an expected.json (default: ../shared/cases, if present)',
    casesFolder,
  )
  .option('--seed <number>', 'the seed of generated designs', wholeNumber, 1)
  .addOption(new Option('--child <section>').hideHelp())
  .parse()
const { child, ...options } = program.opts<BenchOptions & { child?: string }>()

if (child) {
  const section: Section = (await import(`./${child}${ENDING}`)).default
  paragraph(`## ${section.title}`)
  await section.run({ cases: existsSync(DEFAULT_CASES) ? DEFAULT_CASES : undefined, ...options })
} else {
  console.log(`# Benchmark\n\n${machine()}. Seed ${options.seed}.${options.quick ? ' Quick run.' : ''}`)
  for (const name of program.args.length ? program.args : allSections) {
    const command = ['--expose-gc', ...process.argv.slice(1), '--child', name]
    if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status === 0) continue
    paragraph(`**The section "${name}" failed.**`)
    process.exitCode = 1
  }
}
