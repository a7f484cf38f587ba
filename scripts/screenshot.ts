// Takes the pictures in docs/images from the built editor.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Editor } from '../e2e/editor/editor.ts'
import { App } from '../e2e/harness/app.ts'
import { launchChromium } from '../e2e/harness/chromium.ts'
import { startBrowser } from '../e2e/harness/hosts.ts'
import { packageRoot } from '../main/paths.ts'

async function takePictures(app: App): Promise<void> {
  const page = await app.open({ size: { width: 1440, height: 900 } })
  const editor = new Editor(page)
  const openExample = async (name: string): Promise<void> => {
    await app.chooseFile(join(packageRoot, 'examples', name), () => editor.button('Open a file').click())
    await editor.button('Import').click()
    await editor.verdict.getByText(/(Shortest|Cheapest) possible/).waitFor()
  }
  const take = async (name: string): Promise<void> => {
    await editor.saved()
    await page.getByTestId('save-state').click()
    await page.screenshot({ path: join(packageRoot, 'docs/images', name) })
  }

  await openExample('led-chaser.json')
  await take('editor.png')

  await editor.button('All designs').click()
  await editor.button('Dark theme').click()
  await openExample('daisy-chained-bus.json')
  await editor.button('Find more').click()
  await page.getByText('The chosen layout is the one').waitFor()
  await editor.list('Layouts').getByRole('button').nth(2).click()
  await take('alternatives.png')
}

const folder = mkdtempSync(join(tmpdir(), 'spanwire-screenshot-'))
const browser = await launchChromium()
const context = await browser.newContext({ deviceScaleFactor: 1.5 })
const app = new App(folder, (start) => startBrowser(context, start))
try {
  await takePictures(app)
} finally {
  await app.kill()
  await browser.close()
  rmSync(folder, { recursive: true, force: true })
}
