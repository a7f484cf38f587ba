import { type Command, Option } from 'commander'
import { ALGORITHMS } from '../../src/trees/algorithms.ts'
import { choice, wholeNumber } from './options.ts'

export function addTreesCommand(program: Command): void {
  const lists = 'by weight (the default), only the lightest, or in any order'
  program
    .command('trees')
    .description('list or count the spanning trees of a plain graph')
    .argument('<graph>', 'a file with one edge a line: u v [weight]')
    .addOption(choice('--list <list>', lists, Object.keys(ALGORITHMS)))
    .addOption(choice('--algorithm <name>', 'how to make the list', Object.values(ALGORITHMS).flat()))
    .option('--limit <K>', 'stop after K trees', wholeNumber(0))
    .addOption(
      new Option('--count', 'print the exact number, without listing').conflicts([
        'limit',
        'tally',
        'changes',
      ]),
    )
    .addOption(new Option('--tally', 'make the trees, and print only how many').conflicts('changes'))
    .option('--changes', 'after the first tree, print only the edges that leave and enter')
    .option('--directed', 'read edges as u to v, and list arborescences')
    .option('--root <V>', 'only the arborescences from this vertex')
    .action(async (path, flags) => (await import('./treesListing.ts')).printTrees(path, flags))
}
