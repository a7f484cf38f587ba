import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type ElectronApplication, expect, type Page } from '@playwright/test'
import type { Host, Size, Start } from './hosts.ts'

export const DEFAULT_SIZE = { width: 1280, height: 800 }

export interface OpenOptions {
  /** A file to name on the command line. */
  file?: string
  /** A design, which is written to a file and named on the command line. */
  design?: object
  /** Of the page. With `null`, the desktop window keeps the size that it gives itself. */
  size?: Size | null
}

/** Spanwire on one host, with a database of its own that lasts over restarts. */
export class App {
  readonly folder: string
  readonly database: string
  /** Console errors and uncaught exceptions. A test fails if it leaves any here. */
  readonly errors: string[] = []
  private readonly start: (start: Start) => Promise<Host>
  private host?: Host
  /** A page whose host is being ended may still be loading something, which then fails through no fault of its own. */
  private isEnding = false

  constructor(folder: string, start: (start: Start) => Promise<Host>) {
    this.folder = folder
    this.database = join(folder, 'spanwire.db')
    this.start = start
  }

  get page(): Page {
    return this.host!.page
  }

  /** On the desktop host only. */
  get electron(): ElectronApplication {
    return this.host!.electron!
  }

  /** Starts Spanwire, after quitting it if it is running. */
  async open({ file, design, size = DEFAULT_SIZE }: OpenOptions = {}): Promise<Page> {
    await this.quit()
    this.isEnding = false
    this.host = await this.start({
      folder: this.folder,
      database: this.database,
      file: design ? this.write('design.json', JSON.stringify(design)) : file,
      watch: (page) => {
        page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message))
        page.on(
          'console',
          (message) =>
            message.type() === 'error' &&
            !(this.isEnding && /ERR_CONNECTION/.test(message.text())) &&
            this.errors.push(message.text()),
        )
      },
    })
    if (size) await this.resize(size)
    return this.page
  }

  /** Writes a scratch file, and returns its path. */
  write(name: string, content: string | Uint8Array): string {
    writeFileSync(join(this.folder, name), content)
    return join(this.folder, name)
  }

  resize(size: Size): Promise<void> {
    return this.host!.resize(size)
  }

  /** Does `action`, and answers the file dialog that it opens with `path`. */
  chooseFile(path: string, action: () => Promise<unknown>): Promise<void> {
    return this.host!.chooseFile(path, action)
  }

  /** Does `action`, and resolves with the path of the file that it saves, under the name that was offered. */
  async savedFile(action: () => Promise<unknown>): Promise<string> {
    const folder = mkdtempSync(join(this.folder, 'saved-'))
    const saved = (): string[] => readdirSync(folder).filter((name) => !name.startsWith('.'))
    await this.host!.saveFile(folder, action)
    await expect.poll(saved, { timeout: 30_000 }).toHaveLength(1)
    return join(folder, saved()[0])
  }

  async quit(): Promise<void> {
    this.isEnding = true
    await this.host?.quit()
    this.host = undefined
  }

  /** Ends Spanwire with SIGKILL. */
  async kill(): Promise<void> {
    this.isEnding = true
    await this.host?.kill()
    this.host = undefined
  }
}
