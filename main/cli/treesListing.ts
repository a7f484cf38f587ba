import { InputError } from '../../src/board/inputError.ts'
import { listNames } from '../../src/board/wording.ts'
import { decodeText } from '../../src/formats/read/decode.ts'
import { quote, Reading } from '../../src/formats/read/reading.ts'
import { ALGORITHMS, type TreeAlgorithm, type TreeList } from '../../src/trees/algorithms.ts'
import { countArborescences, countMinimumTrees, countSpanningTrees } from '../../src/trees/count.ts'
import { arborescences, spanningTrees, type TreeListing } from '../../src/trees/listing.ts'
import { partsOf, rootsOf, spread, starsOf, unreached } from '../../src/trees/traversal.ts'
import { readUserFile } from '../files.ts'
import { note, print } from './output.ts'
import type { TreesFlags } from './treesFlags.ts'
import { type GraphFile, parseGraphFile } from './treesFile.ts'

const EXIT_NO_TREES = 1
const CHUNK_CHARACTERS = 65_536
const CHUNK_MILLISECONDS = 50

export async function printTrees(path: string, flags: TreesFlags): Promise<void> {
  const { list, algorithm } = methodOf(flags)
  const file = await readGraph(path)
  const { graph, names } = file
  const root = flags.root === undefined ? undefined : names.indexOf(flags.root)
  if (root === -1) throw new InputError(`--root: ${path} has no vertex ${quote(flags.root!)}`)

  const obstacle = disconnection(file) ?? (flags.directed ? rootlessness(file, root) : undefined)
  if (obstacle) {
    note(`spanwire: ${path}: ${obstacle}`)
    process.exitCode = EXIT_NO_TREES
  }
  if (flags.count) {
    const count = list === 'minimum' ? countMinimumTrees : countSpanningTrees
    return print([String(flags.directed ? countArborescences(graph, root) : count(graph))])
  }
  const listing = flags.directed ? arborescences(graph, root) : spanningTrees(graph, algorithm)
  if (flags.tally) return print([String(listing.tally(flags.limit))])
  await stream(flags.changes ? changeLines(file, listing) : treeLines(file, listing), flags.limit)
}

/** An algorithm implies its list, and `--directed` implies its algorithm. */
function methodOf(flags: TreesFlags): { list: TreeList; algorithm: TreeAlgorithm } {
  if (flags.root !== undefined && !flags.directed) throw new InputError('--root needs --directed')
  const algorithm =
    flags.algorithm ?? (flags.directed ? 'gabow-myers' : ALGORITHMS[flags.list ?? 'ordered'][0])
  const lists = Object.entries<readonly string[]>(ALGORITHMS)
  const list = lists.find(([, names]) => names.includes(algorithm))![0] as TreeList
  if (flags.directed && (algorithm !== 'gabow-myers' || (flags.list ?? list) !== list)) {
    throw new InputError('--directed goes only with --list all and --algorithm gabow-myers')
  }
  if (flags.list && flags.list !== list) {
    const choices = listNames([...ALGORITHMS[flags.list]])
    throw new InputError(
      `--algorithm ${algorithm} is for --list ${list}; those for --list ${flags.list} are ${choices}`,
    )
  }
  return { list, algorithm }
}

async function readGraph(path: string): Promise<GraphFile> {
  const { bytes } = await readUserFile(path)
  try {
    return parseGraphFile(await decodeText(bytes, new Reading(path, {})))
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error
  }
}

function disconnection({ graph, names }: GraphFile): string | undefined {
  const parts = partsOf(graph)
  if (parts.length === 1) return undefined
  const shown = parts.map(
    (part) =>
      `{${listNames(
        part.map((vertex) => names[vertex]),
        8,
      )}}`,
  )
  return `there are no spanning trees: the graph is disconnected, in ${parts.length} parts: ${listNames(shown, 10)}`
}

function rootlessness({ graph, names }: GraphFile, root?: number): string | undefined {
  if (root === undefined) {
    return rootsOf(graph).length > 0
      ? undefined
      : 'there are no arborescences: no vertex reaches all the others'
  }
  const distance = unreached(graph)
  if (spread(graph, starsOf(graph, 'from'), root, distance).length === names.length) return undefined
  const missed = names.filter((_, vertex) => distance[vertex] < 0)
  return `there are no arborescences from ${names[root]}: it does not reach ${listNames(missed, 8)}`
}

const numbers = (edges: number[], sign = ''): string => edges.map((edge) => sign + (edge + 1)).join(' ')

function* treeLines(file: GraphFile, listing: TreeListing): Generator<string> {
  for (const { weight, edges } of listing) yield `${file.weightText(weight)}\t${numbers(edges)}`
}

function* changeLines(file: GraphFile, listing: TreeListing): Generator<string> {
  for (const { left, entered } of listing.changes()) {
    if (left.length > 0) yield `${numbers(left, '-')} ${numbers(entered, '+')}`
    else
      yield `${file.weightText(entered.reduce((sum, edge) => sum + file.graph.weight[edge], 0))}\t${numbers(entered)}`
  }
}

/** Makes no more lines until the last chunk has been taken, and stops when the reader has gone. */
async function stream(lines: Iterator<string>, limit = Infinity): Promise<void> {
  const write = (text: string): Promise<boolean> =>
    new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)))
  let chunk = ''
  let due = 0
  for (let made = 0; made < limit; made++) {
    const line = lines.next()
    if (line.done) break
    chunk += `${line.value}\n`
    if (chunk.length < CHUNK_CHARACTERS && performance.now() < due) continue
    if (!(await write(chunk))) return
    chunk = ''
    due = performance.now() + CHUNK_MILLISECONDS
  }
  if (chunk !== '') await write(chunk)
}
