// Windows refuses to rename a file that another program has open, or over one. A virus scanner or an
// indexer opens each new file for a moment, so the rename is tried again. Excel holds on until it is closed.
import { renameSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from './failure.ts'

const WAITS_MILLISECONDS = [10, 20, 50, 100, 200, 400, 800]

/** How long to wait before the next try. Throws if there is to be none. */
function waitAfter(error: unknown, tries: number): number {
  if (process.platform !== 'win32' || !['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error))) throw error
  // The draft was made in this very folder, so it is not permission that is lacking.
  if (tries >= WAITS_MILLISECONDS.length) throw Object.assign(error as Error, { code: 'EBUSY' })
  return WAITS_MILLISECONDS[tries]
}

export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/** Puts a draft in the place of `target`, in the same folder. */
export async function replaceFile(draft: string, target: string): Promise<void> {
  for (let tries = 0; ; tries++) {
    try {
      return await rename(draft, target)
    } catch (error) {
      await sleep(waitAfter(error, tries))
    }
  }
}

export function replaceFileSync(draft: string, target: string): void {
  for (let tries = 0; ; tries++) {
    try {
      return renameSync(draft, target)
    } catch (error) {
      sleepSync(waitAfter(error, tries))
    }
  }
}
