import type { Page } from '@playwright/test'
import { pack, unpack } from '../../src/apiMessages.ts'
import { expect, test } from '../harness/index.ts'
import { startBystander } from './bystander.ts'

/** Sends bytes as any script in the page could. Resolves with the answer to call 1, if one comes. */
async function sendFrom(page: Page, method: string, ...args: unknown[]): Promise<unknown> {
  const answers = await page.evaluate(
    async (bytes) => {
      const line = Reflect.get(window, 'spanwire')
      const heard: number[][] = []
      line.send('no message at all')
      line.send(Uint8Array.from(bytes))
      await new Promise((resolve) => {
        line.listen((answer: Uint8Array) => resolve(heard.push([...answer])))
        setTimeout(resolve, 2000)
      })
      return heard
    },
    [...pack({ id: 1, method, args })],
  )
  return answers[0] && unpack(Uint8Array.from(answers[0]))
}

test("Electron's security checklist", async ({ app }) => {
  const bystander = await startBystander()
  const page = await app.open()
  await expect(page.getByRole('button', { name: 'New design' })).toBeVisible()
  await page.waitForLoadState('networkidle')
  const window = await app.electron.browserWindow(page)

  await test.step('the page is sandboxed and isolated, and has two functions of ours', async () => {
    expect(
      await window.evaluate(({ webContents }) =>
        Reflect.get(webContents, 'getLastWebPreferences').call(webContents),
      ),
    ).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    })
    expect(await page.evaluate('[typeof require, typeof process, Object.keys(spanwire)]')).toEqual([
      'undefined',
      'undefined',
      ['send', 'listen'],
    ])
  })

  await test.step('messages are checked, and none can name a path', async () => {
    expect(await sendFrom(page, 'hostInfo')).toMatchObject({ value: { host: 'desktop' } })
    const refused = { failure: { code: 'input' } }
    const path = app.write('private.txt', 'private')
    expect(await sendFrom(page, 'pickFile', path)).toMatchObject(refused)
    expect(
      await sendFrom(page, 'exportLayout', { session: '', format: 'json', options: {}, path }),
    ).toMatchObject(refused)
  })

  await test.step('no permission is granted', async () => {
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied')
  })

  await test.step('not even the main process gets a request past the session, or a file past the page', async () => {
    const statuses = await app.electron.evaluate(
      ({ net }, urls) => Promise.all(urls.map((url) => net.fetch(url).then(({ status }) => status, String))),
      [bystander.address, 'spanwire://app/..%2fmain/cli.cjs', 'spanwire://app/index.html'],
    )
    expect(statuses).toEqual([expect.stringContaining('ERR_BLOCKED_BY_CLIENT'), 404, 200])
  })

  await test.step('there is no new window and no navigation', async () => {
    expect(await page.evaluate((address) => open(address), bystander.address)).toBeNull()
    const prevented = await window.evaluate(({ webContents }, address) => {
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(address)}`)
      return new Promise((resolve) =>
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
      )
    }, bystander.address)
    expect(prevented).toBe(true)
    expect(app.electron.windows()).toHaveLength(1)
    expect(bystander.visits).toBe(0)
  })

  await test.step('a page that is not ours is not answered, even in our window', async () => {
    // Electron would take the end of the refused navigation for a failure of this one.
    await expect.poll(() => window.evaluate(({ webContents }) => webContents.isLoading())).toBe(false)
    await window.evaluate((self) => self.loadURL('data:text/html,<p>Another page'))
    expect(await sendFrom(page, 'hostInfo')).toBeUndefined()
  })
  bystander.close()
  // Electron warns that the other page has no policy.
  app.errors.length = 0
})
