import { CanvasState } from '../../renderer/state/canvas.svelte.ts'
import { Preferences } from '../../renderer/state/preferences.svelte.ts'
import { Toasts } from '../../renderer/state/toasts.svelte.ts'
import { Workspace } from '../../renderer/state/workspace.svelte.ts'
import { layoutOf } from '../../src/constraints/violations.ts'
import { fingerprint } from '../../src/design/fingerprint.ts'
import { parseDesign } from '../../src/design/schema.ts'
import { solve } from '../../src/search/search.ts'

/** The service in memory. A search ends only when the test calls `finishSearch`. */
class FakeClient {
  design
  revision = 1
  choices = new Map()
  searches = new Map()
  waiting
  /** What the next saves fail with. */
  fault

  constructor(design) {
    this.design = design
  }

  results() {
    const key = fingerprint(this.design)
    const searches = this.searches.has(key) ? { guided: this.searches.get(key) } : {}
    return { fingerprint: key, searches, choice: this.choices.get(key), revision: this.revision }
  }

  async saveDesign(_, design) {
    if (this.fault) throw this.fault
    this.design = parseDesign(design)
    this.revision++
    return this.results()
  }

  async chooseLayout(_, key, wires) {
    this.choices.set(key, { layout: layoutOf(this.design, wires), fitted: [] })
    return this.choices.get(key)
  }

  async setFitted(_, key, fitted) {
    this.choices.set(key, { ...this.choices.get(key), fitted })
  }

  async setWaiting(_, waiting) {
    this.waiting = waiting
  }

  /** The event that ends the search of the stored design. */
  finishSearch(layouts = 1) {
    const key = fingerprint(this.design)
    const state = {
      ...solve(this.design, { layouts }),
      fingerprint: key,
      running: false,
      seconds: 0,
      history: [],
    }
    this.searches.set(key, state)
    return { type: 'search', session: 'one', state }
  }

  async startSearch() {}
  async previewLayout() {}
  async setSettings() {}
}

/** Lets every promise that can settle do so. */
export const settled = () => new Promise((resolve) => setTimeout(resolve))

/** An open design on a canvas of 10 pixels a millimetre, with a grid of 1 mm. */
export function openDesign(places = {}, constraints = []) {
  const design = parseDesign({
    pins: Object.entries(places).map(([id, [x, y]]) => ({ id, x, y })),
    constraints,
  })
  return reopen(new FakeClient(design))
}

/** A new window on what a client has stored. */
export function reopen(client) {
  const { design, waiting } = client
  const toasts = new Toasts()
  const workspace = new Workspace(
    { client, toasts, preferences: new Preferences(client, { 'grid.mm': 1 }) },
    design,
  )
  workspace.attach({ session: 'one', design, waiting, ...client.results() })
  const canvas = new CanvasState(workspace)
  canvas.view = { centre: [0, 0], scale: 10, width: 800, height: 600, mirrored: false }
  return { client, toasts, workspace, canvas, doc: workspace.doc }
}
