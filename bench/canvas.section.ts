// How much script the window runs for each frame of a pan, a zoom and a drag, while a search runs.
import { execSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Browser, expect, type Page } from '@playwright/test'
import { scattered } from '../e2e/editor/designs.ts'
import { App } from '../e2e/harness/app.ts'
import { launchChromium } from '../e2e/harness/chromium.ts'
import { startBrowser } from '../e2e/harness/hosts.ts'
import { packageRoot } from '../main/paths.ts'
import { toScreen } from '../renderer/canvas/view.ts'
import type { Design } from '../src/design/types.ts'
import { duration, median, paragraph, quantile, type Section, table, verdict } from './harness.ts'

const TARGET_MILLISECONDS = 16
const SCRIPT_EVENTS = ['FunctionCall', 'RunMicrotasks', 'EventDispatch', 'TimerFire', 'FireAnimationFrame']
/** Marks the trace once the frame after an input has been drawn. */
const END_OF_FRAME = `new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(console.timeStamp('frame')))))`

/** Times are the thread's own processor time, in microseconds. */
interface TraceEvent {
  name: string
  tid: number
  tts?: number
  tdur?: number
}

/**
 * For each input, the milliseconds of script in the busiest frame between its mark and the one before.
 * A frame ends as it is committed, and takes in all that ran since the last one. Nested calls count once.
 */
function scriptByFrame(events: TraceEvent[]): number[] {
  const mainThread = events.find(({ name }) => name === 'TimeStamp')?.tid
  const timed = events.filter(({ tid, tts }) => tid === mainThread && tts).sort((a, b) => a.tts! - b.tts!)
  const busiest: number[] = []
  let [frame, most, counted] = [0, 0, 0]
  for (const { name, tts = 0, tdur = 0 } of timed) {
    if (name === 'Commit') [frame, most] = [0, Math.max(most, frame)]
    if (name === 'TimeStamp' && most > 0) busiest.push(most)
    if (name === 'TimeStamp') most = 0
    if (!SCRIPT_EVENTS.includes(name) || tts + tdur <= counted) continue
    frame += (tts + tdur - Math.max(tts, counted)) / 1000
    counted = tts + tdur
  }
  return busiest
}

async function trace(
  browser: Browser,
  page: Page,
  frames: number,
  input: (frame: number) => Promise<void>,
): Promise<number[]> {
  await browser.startTracing(page, {
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'],
  })
  for (let frame = 0; frame < frames; frame++) {
    await input(frame)
    await page.evaluate(END_OF_FRAME)
  }
  const times = scriptByFrame(JSON.parse(String(await browser.stopTracing())).traceEvents)
  if (times.length !== frames) throw new Error(`The trace holds ${times.length} of ${frames} frames.`)
  return times
}

async function measure(browser: Browser, page: Page, design: Design, frames: number): Promise<void> {
  const { mouse, keyboard } = page
  const canvas = page.getByRole('application')
  const pause = page.getByRole('button', { name: 'Pause' })
  await page.getByRole('button', { name: 'Import', exact: true }).click()
  await expect(page.getByTestId('best-length')).toContainText('mm', { timeout: 120_000 })
  const box = (await canvas.boundingBox())!
  const fittedView = JSON.parse((await canvas.getAttribute('data-view'))!)
  const middle = design.pins.find(
    ({ x, y }) => Math.hypot(x - fittedView.centre[0], y - fittedView.centre[1]) < 50,
  )!
  const [left, top] = toScreen(fittedView, [middle.x, middle.y])
  const swing = (frame: number): Promise<void> =>
    mouse.move(box.x + left + 60 * Math.sin(frame / 5), box.y + top + 60 * (1 - Math.cos(frame / 5)))

  const row = table('Gesture', 'Median', '95th percentile', 'Worst', `At most ${TARGET_MILLISECONDS} ms`)
  async function gesture(
    name: string,
    input: (frame: number) => Promise<void>,
    button?: 'left' | 'middle',
  ): Promise<void> {
    await swing(0)
    if (button) await mouse.down({ button })
    const times = await trace(browser, page, frames, input)
    if (!(await pause.isVisible())) throw new Error('The search ended before the gesture did.')
    if (button === 'left') await expect(page.getByTestId('shown-label')).toContainText('Sketch')
    // Escape abandons a drag, so that the same search runs on.
    await keyboard.press('Escape')
    if (button) await mouse.up({ button })
    await keyboard.press('f')
    const worst = Math.max(...times)
    row(
      name,
      duration(median(times)),
      duration(quantile(times, 0.95)),
      duration(worst),
      verdict(worst <= TARGET_MILLISECONDS),
    )
  }

  await gesture('Pan', (frame) => swing(frame + 1), 'middle')
  await gesture('Zoom', (frame) => mouse.wheel(0, frame < frames / 2 ? -2400 / frames : 2400 / frames))
  await gesture('Drag one pin', (frame) => swing(frame + 1), 'left')
  await keyboard.press('ControlOrMeta+a')
  await gesture('Drag all pins', (frame) => swing(frame + 1), 'left')
}

async function openAndMeasure(design: Design, frames: number): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'spanwire-bench-'))
  const browser = await launchChromium()
  const context = await browser.newContext()
  const app = new App(folder, (start) => startBrowser(context, start))
  try {
    await measure(browser, await app.open({ design, size: { width: 1920, height: 1080 } }), design, frames)
  } finally {
    await app.kill()
    await browser.close()
    rmSync(folder, { recursive: true, force: true })
  }
}

export default {
  title: 'The canvas',
  async run({ quick, seed }) {
    const [pins, frames] = quick ? [2000, 6] : [5000, 60]
    const chain = scattered(pins, [{ kind: 'maxDegree', max: 2 }], seed)
    const designs: Record<string, Design> = {
      'Straight wires': chain,
      'Right-angle wires, numbered as a string of LEDs': {
        ...chain,
        routing: 'rightAngle',
        bench: { trade: 'led' },
      },
    }
    execSync('npx electron-vite build', { cwd: packageRoot, stdio: 'ignore' })
    paragraph(
      `Script time of the busiest frame after each of ${frames} moves, with ${pins.toLocaleString('en')} pins and their wires in a ` +
        'window of 1920 x 1080, while their search runs. It is processor time, from a trace of Chromium.',
    )
    for (const [title, design] of Object.entries(designs)) {
      paragraph(`${title}:`)
      await openAndMeasure(design, frames)
    }
  },
} satisfies Section
