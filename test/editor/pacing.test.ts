import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { annotationsAhead } from '../../renderer/canvas/annotationsAhead.ts'
import { Brush } from '../../renderer/canvas/brush.ts'
import { Inbox } from '../../renderer/client/inbox.ts'
import { pacer } from '../../renderer/ui/pacer.ts'
import { pack, packInSteps, unpack } from '../../src/apiMessages.ts'
import { finish } from '../../src/board/steps.ts'
import { parseDesign } from '../../src/design/schema.ts'
import { settled } from './fakeClient.ts'
import { withTool } from './pointer.ts'

let requests

/** Draws frames until there is no more to do, and counts them. */
async function frames() {
  let count = 0
  for (await settled(); requests.length > 0; count++) {
    for (const request of requests.splice(0)) request()
    await settled()
  }
  return count
}

beforeEach(() => {
  requests = []
  vi.stubGlobal('requestAnimationFrame', (request) => requests.push(request))
  // Each look at the clock finds it a quarter of a millisecond on.
  let now = performance.now() + 100
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 0.25))
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  pacer.rest()
})

const wires = Array.from({ length: 1000 }, (_, i) => [`P${i}`, `P${i + 1}`])

/** A row of pixels, of which the first few are in view. */
function largeDesign() {
  const editor = withTool('select', {})
  const pins = Array.from({ length: 1001 }, (_, i) => ({ id: `P${i}`, x: 2 * i, y: 0 }))
  editor.canvas.edit('Load', () => parseDesign({ pins, bench: { trade: 'led' } }))
  editor.workspace.services.preferences.setGridStep(editor.doc.design, 1)
  expect(editor.canvas.picture.scene.strands).toHaveLength(0)
  return { ...editor, picture: editor.canvas.picture }
}

test('in a gesture, a new wiring is drawn over several frames, and then is as it would be at rest', async () => {
  const look = ({ scene, strokes }) => [scene.courses, scene.batches, scene.strings, strokes]
  const resting = largeDesign()
  resting.workspace.view({ length: 2000, wires })
  const atRest = look(resting.picture)
  const { picture, workspace } = largeDesign()
  pacer.noteGesture()
  workspace.view({ length: 2000, wires })
  expect(picture.scene.strands).toHaveLength(0)
  expect(await frames()).toBeGreaterThan(3)
  expect(look(picture)).toEqual(atRest)
  expect(picture.scene.strings.numbers.get(1000)).toBe(1001)
  expect(picture.strokes[0].path.join(' ')).toBe('0,0 2,0')
})

test('an edit shows at once, and the drawing that it overtook never does', async () => {
  const { picture, workspace, canvas } = largeDesign()
  pacer.noteGesture()
  workspace.view({ length: 2000, wires })
  expect(picture.scene.board.pinCount).toBe(1001)
  canvas.addPins('Add', () => [{ id: 'Q', x: 0, y: 9 }])
  expect(picture.scene.board.pinCount).toBe(1002)
  await frames()
  expect([picture.scene.board.pinCount, picture.scene.strands.length]).toEqual([1002, 0])
})

test("a dragged pin's wires follow it at once, and the others stay parted", async () => {
  const { picture, workspace, drag } = largeDesign()
  workspace.view({ length: 2000, wires })
  expect(picture.scene.kind).toBe('layout')
  pacer.noteGesture()
  const path = [0, 5].map((y) => [0, y])
  drag(path, {}, false)
  expect([picture.scene.kind, picture.scene.courses.path(0).join(' ')]).toEqual(['sketch', '0,5 2,0'])
  expect(picture.strokes.slice(0, 2).map(Boolean)).toEqual([false, true])
})

test('names stay on their pins until new places are found, but not past an edit', async () => {
  const { picture, canvas } = largeDesign()
  canvas.edit('Unnumber', (design) => ({ ...design, bench: undefined }))
  const context = { measureText: () => ({ width: 10 }) }
  const ahead = annotationsAhead(() => {
    const { scene, parts, pinSpacing } = picture
    return { scene, parts, names: 'all', brush: new Brush(context, canvas.view, {}, pinSpacing) }
  })
  const isNamed = (id) =>
    ahead.value.annotations.labels.some(({ text, pin }) => text === id && picture.board.ids[pin] === id)
  canvas.view = { ...canvas.view, centre: [10, 0] }
  expect([isNamed('P5'), isNamed('P500')]).toEqual([true, false])
  pacer.noteGesture()
  canvas.view = { ...canvas.view, centre: [1000, 0] }
  expect([isNamed('P5'), isNamed('P500')]).toEqual([true, false])
  await frames()
  expect([isNamed('P5'), isNamed('P500')]).toEqual([false, true])
  canvas.edit('Delete', (design) => ({ ...design, pins: design.pins.slice(1) }))
  expect(isNamed('P500')).toBe(true)
})

test("a small design's names are left to its frame", () => {
  expect(annotationsAhead(() => undefined).value).toBeUndefined()
})

test.each([
  ['over several frames', async () => expect(await frames()).toBeGreaterThan(1)],
  ['as soon as it ends', () => (pacer.rest(), settled())],
])('messages that come in a gesture arrive whole and in order, %s', async (_, wait) => {
  const messages = [{ id: 1 }, { id: 2, value: [wires, wires, wires, 'é'.repeat(5000)] }, { id: 3 }]
  const arrived = []
  const inbox = new Inbox((message) => arrived.push(message))
  pacer.noteGesture()
  for (const message of messages) inbox.take(pack(message))
  expect(arrived).toEqual([])
  await wait()
  expect(arrived).toEqual(messages)
})

test('a call that is packed in steps says the same', () => {
  const design = { name: 'é', routing: undefined, pins: [{ x: 0.1, net: undefined }], photo: null }
  const call = { id: 2 ** 47, method: 'm', args: [design, undefined, { wires, bytes: Uint8Array.of(1, 2) }] }
  expect(unpack(finish(packInSteps(call)))).toStrictEqual(unpack(pack(call)))
})
