import { describe, expect, test } from 'vitest'
import { ApiError } from '../../src/api.ts'
import { renumber } from '../../renderer/commands/editing.ts'
import { layoutOf } from '../../src/constraints/violations.ts'
import { setRouting } from '../../src/design/edits/laying.ts'
import { assignNet } from '../../src/design/edits/nets.ts'
import { netColors } from '../../src/formats/netColors.ts'
import { addPins, movePins } from '../../src/design/edits/pins.ts'
import { openDesign, reopen, settled } from './fakeClient.ts'

const nudgeA = (design) => movePins(design, new Set(['A']), [1, 0])
const names = (wires) => wires.map((wire) => wire.toSorted().join('')).sort()

/** The shortest is AB, BC, CD; the next is AB, BC, BD. */
function solved() {
  const opened = openDesign({ A: [0, 0], B: [30, 0], C: [30, 24], D: [62, 24] })
  const { workspace, client } = opened
  workspace.handle(client.finishSearch(2))
  const edit = async (change) => {
    workspace.edit('Edit', change)
    await settled()
    workspace.handle(client.finishSearch())
    await settled()
  }
  return { ...opened, edit, stored: () => client.choices.get(workspace.doc.fingerprint) }
}

describe('a result is shown only on its own design', () => {
  test('not after an edit, nor when it comes late', async () => {
    const { workspace, client } = solved()
    const late = client.finishSearch()
    workspace.edit('Move', nudgeA)
    expect([workspace.layout, workspace.shown.kind]).toEqual([undefined, 'sketch'])
    await settled()
    workspace.handle(late)
    expect([workspace.layout, workspace.searcher.state]).toEqual([undefined, undefined])
  })

  test('not during a drag', () => {
    const { workspace, doc } = solved()
    workspace.draft({ design: doc.design, shift: { ids: new Set(['A']), by: [1, 0] } })
    expect(workspace.shown.kind).toBe('sketch')
    workspace.draft(undefined)
    expect(workspace.shown.kind).toBe('layout')
  })

  test('but after an edit that no search depends on, and again after undo', async () => {
    const { workspace, doc } = solved()
    workspace.edit('Rename', (design) => ({ ...design, name: 'Other' }))
    expect(workspace.layout.length).toBe(86)
    workspace.edit('Move', nudgeA)
    doc.undo()
    await settled()
    expect(workspace.layout.length).toBe(86)
  })
})

test('an edit is saved only once it is stored, and a failed save can be tried again', async () => {
  const { workspace, client } = solved()
  client.fault = new ApiError('storage', 'The disk is full.')
  workspace.edit('Move', nudgeA)
  expect(workspace.saver.state).toBe('saving')
  await settled()
  expect([workspace.saver.state, workspace.saver.fault.message]).toEqual(['failed', 'The disk is full.'])
  client.fault = undefined
  await workspace.saver.save()
  expect([workspace.saver.state, client.design.pins[0].x]).toEqual(['saved', 1])
})

test('a tick that cannot be stored does not stay on screen', async () => {
  const { workspace, client, toasts } = solved()
  client.setFitted = () => Promise.reject(new ApiError('storage', 'The disk is full.'))
  workspace.setFitted([['A', 'B']])
  workspace.setFitted([['C', 'D']])
  await settled()
  expect([workspace.chooser.choice, toasts.shown[0].text]).toEqual([undefined, 'The disk is full.'])
})

test('choosing a layout that lacks a fitted wire says so, and can be undone', async () => {
  const { workspace, toasts, stored } = solved()
  workspace.setFitted([['C', 'D']])
  workspace.choose(workspace.searcher.layouts[1])
  await settled()
  expect([toasts.shown[0].text, stored().fitted]).toEqual([
    'The new layout leaves out 1 fitted wire: C – D.',
    [],
  ])
  toasts.shown[0].action.run()
  await settled()
  expect([stored().layout.length, names(stored().fitted)]).toEqual([86, ['CD']])
})

test("the layout on show is exported, not the other method's", async () => {
  const { workspace, client, stored } = solved()
  await workspace.settleForExport()
  expect(stored()).toBeUndefined()
  const event = client.finishSearch()
  workspace.handle({ ...event, state: { ...event.state, method: 'plain' } })
  await workspace.settleForExport()
  expect(stored().layout).toEqual(workspace.layout)
})

describe('after an edit', () => {
  test('a choice that is still valid is kept, with its ticks', async () => {
    const { workspace, edit, stored } = solved()
    workspace.choose(workspace.searcher.layouts[1])
    workspace.setFitted([['B', 'A']])
    await edit(nudgeA)
    expect([workspace.layout.length, stored().layout.length, names(stored().fitted)]).toEqual([
      93,
      93,
      ['AB'],
    ])
  })

  test('a choice of the best, with nothing fitted, follows the search', async () => {
    const { workspace, edit, stored } = solved()
    workspace.choose(workspace.layout)
    await edit(nudgeA)
    expect(stored()).toBeUndefined()
  })

  test('ticks pass to a new layout, and the wires that it leaves out are named', async () => {
    const { workspace, edit, stored, toasts } = solved()
    workspace.setFitted([
      ['A', 'B'],
      ['C', 'D'],
    ])
    await edit((design) => addPins(design, [{ id: 'E', x: 46, y: 25 }]))
    expect(names(stored().fitted)).toEqual(['AB'])
    expect(toasts.shown[0].text).toBe('The new layout leaves out 1 fitted wire: C – D.')
  })

  test('ticks survive a design that cannot be wired', async () => {
    const { workspace, edit, stored } = solved()
    workspace.setFitted([['A', 'B']])
    await edit((design) => ({ ...design, constraints: [{ kind: 'maxDegree', max: 1 }] }))
    await edit((design) => ({ ...design, constraints: [{ kind: 'maxDegree', max: 2 }] }))
    expect(names(stored().fitted)).toEqual(['AB'])
  })

  test('ticks that wait for a layout outlast the window', async () => {
    const { workspace: first, client, edit } = solved()
    first.setFitted([['A', 'B']])
    await edit((design) => ({ ...design, constraints: [{ kind: 'maxDegree', max: 1 }] }))
    const { workspace } = reopen(client)
    workspace.edit('Remedy', (design) => ({ ...design, constraints: [{ kind: 'maxDegree', max: 2 }] }))
    await settled()
    expect([names(workspace.chooser.choice.fitted), client.waiting]).toEqual([['AB'], undefined])
  })

  test('so do those of wires that a search in progress leaves out', async () => {
    const { workspace, client } = solved()
    workspace.setFitted([['C', 'D']])
    workspace.edit('Add', (design) => addPins(design, [{ id: 'E', x: 46, y: 25 }]))
    await settled()
    const event = client.finishSearch()
    workspace.handle({ ...event, state: { ...event.state, running: true } })
    await settled()
    const { toasts } = reopen(client)
    await settled()
    expect(toasts.shown[0].text).toBe('The new layout leaves out 1 fitted wire: C – D.')
  })

  test('undo brings back the old design with the latest ticks', async () => {
    const { workspace, edit, stored, doc } = solved()
    workspace.setFitted([['A', 'B']])
    await edit(nudgeA)
    workspace.setFitted([['C', 'D']])
    await settled()
    doc.undo()
    await settled()
    expect([workspace.layout.length, names(stored().fitted)]).toEqual([86, ['CD']])
  })
})

test('a chosen route and its tick outlast an edit, whichever way round the wire goes', async () => {
  for (const bend of [
    [30, 0],
    [0, 20],
  ]) {
    const { workspace, client, doc } = openDesign({ A: [0, 0], B: [30, 20], C: [60, 20] })
    workspace.edit('Route', (design) =>
      setRouting({ ...design, constraints: [{ kind: 'noCrossings' }] }, 'rightAngle'),
    )
    await settled()
    const wires = [
      ['A', 'B'],
      ['B', 'C'],
    ]
    workspace.choose(layoutOf(doc.design, { wires, details: [{ bends: [bend] }, {}] }))
    workspace.setFitted([wires[0]])
    await settled()
    workspace.edit('Move', (design) => movePins(design, new Set(['C']), [5, 0]))
    await settled()
    const { layout, fitted } = client.choices.get(doc.fingerprint)
    expect([layout.length, layout.details[0].bends, fitted]).toEqual([85, [bend], [wires[0]]])
  }
})

test('renumbering keeps the layout on screen and its ticks, in one step', async () => {
  const { workspace, client, doc } = openDesign({ P1: [0, 0], P3: [10, 0], P2: [20, 0] })
  workspace.handle(client.finishSearch())
  workspace.setFitted([['P1', 'P3']])
  renumber({ workspace, doc, edit: (...args) => workspace.edit(...args) })
  await settled()
  expect([names(workspace.layout.wires), workspace.chooser.fitted]).toEqual([
    ['P1P2', 'P2P3'],
    [['P1', 'P2']],
  ])
  doc.undo()
  await settled()
  expect([names(workspace.layout.wires), workspace.chooser.fitted]).toEqual([
    ['P1P3', 'P2P3'],
    [['P1', 'P3']],
  ])
})

test('a net keeps its colour when another starts before it, and the new one is remembered', () => {
  const { workspace, doc } = solved()
  workspace.edit('Assign', (design) => assignNet(design, new Set('CD'), 'CLK'))
  workspace.edit('Add', (design) =>
    addPins(design, [
      { id: 'E', x: 9, y: 9 },
      { id: 'F', x: 9, y: 19 },
    ]),
  )
  const before = netColors(doc.design)
  workspace.edit('Assign', (design) => assignNet(design, new Set('AB'), 'D0'))
  expect(Object.fromEntries(netColors(doc.design))).toMatchObject(Object.fromEntries(before))
  expect(workspace.lastNet).toBe('D0')
})
