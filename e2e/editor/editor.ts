import { readFileSync } from 'node:fs'
import AxeBuilder from '@axe-core/playwright'
import { expect, type Locator, type Page } from '@playwright/test'
import { toScreen, type View } from '../../renderer/canvas/view.ts'
import { parseDesignFile } from '../../src/design/schema.ts'
import type { DesignFile, Point } from '../../src/design/types.ts'
import type { App, OpenOptions } from '../harness/app.ts'

/** The editor as a user works it. Points are in the design's coordinates. */
export class Editor {
  readonly page: Page
  readonly canvas: Locator
  readonly verdict: Locator
  readonly length: Locator
  /** The form of what is selected. */
  readonly properties: Locator
  readonly messages: Locator
  readonly dialog: Locator
  /** Says what the canvas shows, when that is not the layout that counts. */
  readonly shownLabel: Locator

  constructor(page: Page) {
    this.page = page
    this.canvas = page.getByRole('application', { name: 'Canvas' })
    this.verdict = page.getByTestId('verdict')
    this.length = page.getByTestId('best-length')
    this.properties = page.getByRole('region', { name: 'Properties' })
    this.messages = page.getByRole('region', { name: 'Messages' })
    this.dialog = page.getByRole('dialog')
    this.shownLabel = page.getByTestId('shown-label')
  }

  /** Starts Spanwire on a design or a file and accepts its import, or with neither makes a new one from `start`. */
  static async open(
    app: App,
    { start = 'Blank', ...options }: OpenOptions & { start?: string } = {},
  ): Promise<Editor> {
    const editor = new Editor(await app.open(options))
    if (options.design || options.file) await editor.button('Import').click()
    else for (const name of ['New design', start]) await editor.button(name).click()
    await editor.ready()
    return editor
  }

  /** Starts Spanwire again, and opens the latest design. */
  static async reopen(app: App): Promise<Editor> {
    const editor = new Editor(await app.open())
    await editor.list('Recent designs').getByRole('button').first().click()
    await editor.ready()
    return editor
  }

  async ready(): Promise<void> {
    await this.view()
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true })
  }

  list(name: string): Locator {
    return this.page.getByRole('list', { name, exact: true })
  }

  async tab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name }).click()
  }

  async menuItem(name: string): Promise<void> {
    await this.page.getByRole('menu').getByText(name, { exact: true }).click()
  }

  async addConstraint(title: string): Promise<void> {
    await this.tab('Constraints')
    await this.button('Add a constraint').click()
    await this.menuItem(title)
  }

  /** Types a value into a field, and commits it. */
  async type(label: string, text: string, within: Page | Locator = this.properties): Promise<void> {
    const field = within.getByLabel(label, { exact: true })
    await field.fill(text)
    await field.press('Enter')
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key)
  }

  /** The view, once it has caught up with the canvas's size. */
  async view(): Promise<View> {
    const view = await this.page.waitForFunction(() => {
      const surface = document.querySelector<HTMLElement>('[role=application]')
      const view = JSON.parse(surface?.dataset.view ?? '{}')
      return surface && view.width === surface.clientWidth && view.height === surface.clientHeight && view
    })
    return view.jsonValue()
  }

  /** Where a point is in the window. */
  async pixel(point: Point): Promise<Point> {
    const [x, y] = toScreen(await this.view(), point)
    const box = (await this.canvas.boundingBox())!
    return [box.x + x, box.y + y]
  }

  async hover(point: Point, steps = 1): Promise<void> {
    await this.page.mouse.move(...(await this.pixel(point)), { steps })
  }

  async click(
    point: Point,
    options: { button?: 'right'; clickCount?: number; hold?: string } = {},
  ): Promise<void> {
    const { hold, ...click } = options
    if (hold) await this.page.keyboard.down(hold)
    await this.page.mouse.click(...(await this.pixel(point)), click)
    if (hold) await this.page.keyboard.up(hold)
  }

  /** `midway` is done before the button is released. */
  async drag(from: Point, to: Point, midway?: () => Promise<void>): Promise<void> {
    await this.hover(from)
    await this.page.mouse.down()
    await this.hover(to, 3)
    await midway?.()
    await this.page.mouse.up()
  }

  async saved(): Promise<void> {
    await expect(this.page.getByTestId('save-state')).toHaveText('Saved')
  }

  /** Waits for a proof, and for its length as the panel shows it, such as "30.48 mm". */
  async solved(length?: string | RegExp): Promise<void> {
    if (length) await expect(this.length).toHaveText(length)
    await expect(this.verdict).toHaveText(/^\s*(Shortest|Cheapest) possible\s*$/)
  }

  /** Whether the wiring layer has drawn anything within a few pixels of a point. */
  async isInked(point: Point, reach = 2): Promise<boolean> {
    const [x, y] = toScreen(await this.view(), point)
    return this.canvas.evaluate(
      (surface, { x, y, reach }) => {
        const layer = surface.querySelectorAll('canvas')[1]
        const [left, top, side] = [x - reach, y - reach, 2 * reach + 1].map(
          (length) => length * devicePixelRatio,
        )
        const { data } = layer.getContext('2d')!.getImageData(left, top, side, side)
        return data.some((value, i) => i % 4 === 3 && value > 0)
      },
      { x, y, reach },
    )
  }

  /** Waits for the wiring layer to show something at some points, and nothing at others. */
  async expectInk(inked: Point[], blank: Point[] = []): Promise<void> {
    const look = (): Promise<boolean[]> =>
      Promise.all([...inked, ...blank].map((point) => this.isInked(point)))
    await expect.poll(look).toEqual([...inked.map(() => true), ...blank.map(() => false)])
  }

  /** Waits for the pin table to show these rows, each as "name x y net". */
  async expectPins(...rows: string[]): Promise<void> {
    const read = (items: Element[]): string[] =>
      items.map((item) =>
        [...item.querySelectorAll<HTMLInputElement>('.field input')]
          .map(({ value }) => value)
          .join(' ')
          .trim(),
      )
    await expect.poll(() => this.list('Pins').getByRole('listitem').evaluateAll(read)).toEqual(rows)
  }

  /** Pastes text as the system would, leaving the machine's clipboard alone. */
  async paste(text: string): Promise<void> {
    await this.page.evaluate((text) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', text)
      document.activeElement!.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
    }, text)
  }

  /** Right-clicks a pin, and fills in the form that makes it a source. */
  async makeSource(at: Point, fields: Record<string, string>): Promise<void> {
    await this.click(at, { button: 'right' })
    await this.menuItem('Make this a source…')
    for (const [label, text] of Object.entries(fields)) await this.dialog.getByLabel(label).fill(text)
    await this.button('Make it a source').click()
  }

  /** Exports in a format, such as "PDF", and returns the file's content. */
  async exported(app: App, format: string): Promise<string> {
    await this.button('Export').click()
    await this.dialog.getByRole('radio', { name: format }).check()
    const path = await app.savedFile(() => this.dialog.getByRole('button', { name: /^Export/ }).click())
    await expect(this.dialog).toBeHidden()
    return readFileSync(path, 'utf8')
  }

  async exportJson(app: App): Promise<DesignFile> {
    return parseDesignFile(JSON.parse(await this.exported(app, 'JSON design')))
  }

  async expectAccessible(): Promise<void> {
    // Electron cannot open the extra page that axe-core's usual mode needs.
    const axe = new AxeBuilder({ page: this.page }).setLegacyMode()
    // Every rule still runs, but no time goes on describing each element that passes.
    const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze()
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join('\n')}`)).toEqual([])
  }
}
