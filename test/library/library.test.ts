import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as library from '../../src/index.ts'

test('exports what it has promised, and no more', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'InputError Search arborescences checkLayout constraintCosts countArborescences countMinimumTrees ' +
      'countSpanningTrees explain netTies parseDesign proposeSplices removeSplices solve spanningTrees tiedLayouts',
  )
  expect(Object.getOwnPropertyNames(library.Search.prototype).sort().join(' ')).toBe(
    'checkpoint constructor finished progress report run want',
  )
  expect(Object.getPrototypeOf(library.Search.prototype)).toBe(Object.prototype)
})

test.each([
  [{ method: 'Plain' }, 'guided or plain, not Plain'],
  [{ milliseconds: '50' }, 'milliseconds must be a number, not "50"'],
  [{ trees: NaN }, 'trees must be a number, not NaN'],
  [{ layouts: 0 }, 'a whole number from 1'],
])('a search refuses the options %j', (options, message) => {
  expect(() => library.solve({ pins: [] }, options)).toThrow(message)
})

test('the examples of its manual print what their comments say', () => {
  const manual = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8')
  const code = [...manual.matchAll(/```js\n(.*?)```/gs)].map(([, example]) => example).join('')
  const printed = []
  const console = { log: (...values) => printed.push(values.join(' ')) }
  const body = code.replace(/import (.*) from 'spanwire'/g, 'const $1 = library;')
  new Function('library', 'console', body)(library, console)
  expect(printed).toEqual([...code.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, line]) => line))
  expect(printed.length).toBeGreaterThan(0)
})

test('every entry refuses a faulty design, and names the fault', () => {
  const design = { format: 1, name: '', units: 'mm', pins: [], constraints: [{ kind: 'maxDegre', max: 2 }] }
  const { solve, checkLayout, explain, constraintCosts, netTies, tiedLayouts, Search, InputError } = library
  for (const entry of [
    solve,
    checkLayout,
    explain,
    constraintCosts,
    netTies,
    tiedLayouts,
    library.proposeSplices,
    library.removeSplices,
    (d) => new Search(d),
  ]) {
    expect(() => entry(design)).toThrow(InputError)
    expect(() => entry(design)).toThrow(/maxDegre"/)
  }
})
