import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { complete } from '../../bench/trees/families.ts'
import { parseGraphFile } from '../../main/cli/treesFile.ts'

const MAIN = join(import.meta.dirname, '../../main/cli/main.ts')
const FIGURE_3 = '# Figure 3\n1 2 3\n2 3 4\n1 3 4\n\n3 4 5 # a comment\n1 4 5\n'
const folder = mkdtempSync(join(tmpdir(), 'spanwire-trees-'))
afterAll(() => rmSync(folder, { recursive: true }))

function commandFor(text, flags) {
  writeFileSync(join(folder, 'graph.txt'), text)
  return [process.execPath, [MAIN, 'trees', 'graph.txt', ...flags], { cwd: folder, encoding: 'utf8' }]
}

function trees(text, ...flags) {
  const { status, stdout, stderr } = spawnSync(...commandFor(text, flags))
  return { status, stdout, stderr }
}

const prints = (stdout) => ({ status: 0, stdout, stderr: '' })

test('lists by weight, with edges numbered in file order and loops in no tree', () => {
  expect(trees(FIGURE_3, '--limit', '2')).toEqual(prints('12\t1 2 4\n12\t1 3 4\n'))
  expect(trees('a a -9\na b 0.1\nb c 0.2\nb c -0.1\n')).toEqual(prints('0\t2 4\n0.3\t2 3\n'))
})

test('prints changes', () => {
  expect(trees(FIGURE_3, '--changes', '--limit', '3')).toEqual(prints('12\t1 2 4\n-2 +3\n-3 -4 +2 +5\n'))
})

test('counts and tallies, and an algorithm implies its list', () => {
  expect(trees(FIGURE_3, '--count', '--list', 'minimum')).toEqual(prints('4\n'))
  expect(trees(FIGURE_3, '--tally', '--algorithm', 'novak')).toEqual(prints('8\n'))
})

test('lists and counts arborescences', () => {
  const ring = 'a b\nb c\nc a\na c\n'
  expect(trees(ring, '--directed', '--root', 'b')).toEqual(prints('2\t2 3\n'))
  expect(trees(ring, '--directed', '--count')).toEqual(prints('4\n'))
})

test('says why there are no trees', () => {
  expect(trees('a b\nc d\nd e\n', '--count')).toEqual({
    status: 1,
    stdout: '0\n',
    stderr: expect.stringContaining('in 2 parts: {a and b} and {c, d and e}'),
  })
  expect(trees('a b\nb c\n', '--directed', '--root', 'b').stderr).toContain('from b: it does not reach a')
})

test.each([
  ['a b\na\n', [], 'graph.txt: line 2: "a" is not an edge'],
  ['a b', ['--list', 'all', '--algorithm', 'gena'], '--algorithm gena is for --list ordered'],
  ['a b', ['--directed', '--list', 'minimum'], '--directed goes only with'],
  ['a b', ['--directed', '--root', 'z'], 'has no vertex "z"'],
])('refuses %j %j', (text, flags, message) => {
  expect(trees(text, ...flags)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test('ends quietly when its reader leaves an endless listing', async () => {
  const { from, to } = complete(30)
  const child = spawn(...commandFor(from.map((a, edge) => `${a} ${to[edge]}`).join('\n'), ['--list', 'all']))
  let stderr = ''
  child.stderr.on('data', (text) => (stderr += text))
  await once(child.stdout, 'data')
  child.stdout.destroy()
  expect([...(await once(child, 'close')), stderr]).toEqual([0, null, ''])
})

describe('a graph file', () => {
  const parse = parseGraphFile

  test('reads the same with a byte-order mark, tabs and any line ending', () => {
    expect(parse(`\ufeff${FIGURE_3.replaceAll('\n', '\r\n').replaceAll(' ', '\t')}`).graph).toEqual(
      parse(FIGURE_3).graph,
    )
  })

  test.each([
    ['1.1', '2.2', '3.3'],
    ['1e-3', '2.5E2', '250.001'],
    ['9007199254740000', '1', '9007199254740001'],
    ['0.30000000000000004', '1e-20', '0.3'],
  ])('sums %s and %s to %s', (first, second, sum) => {
    const { graph, weightText } = parse(`a b ${first}\nb c ${second}`)
    expect(weightText(graph.weight[0] + graph.weight[1])).toBe(sum)
  })

  test.each([
    ['a b 1 2', 'line 1: "a b 1 2" is not an edge'],
    ['\n\na b 1,5', 'line 3: the weight "1,5" is not a number'],
    ['a b 0x10', 'is not a number'],
    ['a b 1e999', 'past the limit'],
    ['# nothing', 'holds no edges'],
  ])('%j is refused', (text, message) => {
    expect(() => parse(text)).toThrow(message)
  })
})
