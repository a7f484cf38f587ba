import { randomBytes } from 'node:crypto'
import { createReadStream, statSync } from 'node:fs'
import { access, constants, open, realpath, rm, stat } from 'node:fs/promises'
import { basename, dirname, join, sep } from 'node:path'
import type { PickedFile } from '../src/api.ts'
import { InputError } from '../src/board/inputError.ts'
import { LIMITS } from '../src/board/limits.ts'
import { codeOf } from './failure.ts'
import { replaceFile } from './replaceFile.ts'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EBUSY: 'another program has it open',
}

export function fileFault(error: unknown): string {
  return CAUSES[codeOf(error)] ?? (error as Error).message
}

export async function readUserFile(path: string): Promise<PickedFile> {
  const tooLarge = new Error(`it is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`)
  try {
    if ((await stat(path)).size > LIMITS.fileBytes) throw tooLarge
    // A pipe has no size to ask for, so reading stops one byte past the limit.
    const chunks: Buffer[] = []
    const stream = createReadStream(path, { end: LIMITS.fileBytes, highWaterMark: 2 ** 20 })
    for await (const chunk of stream) chunks.push(chunk)
    if (stream.bytesRead > LIMITS.fileBytes) throw tooLarge
    return { name: basename(path), bytes: Buffer.concat(chunks) }
  } catch (error) {
    throw new InputError(`${path}: cannot be read: ${fileFault(error)}`)
  }
}

const writeError = (path: string, error: unknown): InputError =>
  new InputError(`${path}: cannot be written: ${fileFault(error)}`)

/** The file that writing to `path` would replace, which for a link is what it points to. Throws if it may not be. */
export async function writableTarget(path: string): Promise<{ target: string; mode?: number }> {
  try {
    const target = await realpath(path).catch(() => path)
    const existing = statSync(target, { throwIfNoEntry: false })
    if (existing && !existing.isFile()) throw new Error('it is not a regular file')
    // Renaming would replace even a write-protected file.
    if (existing) await access(target, constants.W_OK)
    await access(`${dirname(target)}${sep}`, constants.W_OK)
    return { target, mode: existing?.mode }
  } catch (error) {
    throw writeError(path, error)
  }
}

/** Whatever happens, the file is either as it was or complete. It keeps its permissions. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const { target, mode } = await writableTarget(path)
  const draft = join(dirname(target), `.spanwire-${randomBytes(6).toString('hex')}.tmp`)
  try {
    const file = await open(draft, 'wx', mode)
    try {
      // Opening left out what the umask forbids. Some file systems have no permissions to set.
      if (mode !== undefined) await file.chmod(mode).catch(() => undefined)
      await file.writeFile(bytes)
      await file.sync()
    } finally {
      await file.close()
    }
    await replaceFile(draft, target)
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined)
    throw writeError(path, error)
  }
}
