import { createHash } from 'node:crypto'

/** SQLite checks how values are filed, and does not notice a flipped bit within one. */
export const digestOf = (data: Uint8Array | string): Buffer => createHash('sha1').update(data).digest()

/** A row of `sessions`. Version 1 has no digests, and is read as it is where it cannot be migrated. */
export interface DesignRow {
  name: string
  design: string
  digest?: Buffer | null
}

export function isAsSaved({ design, digest }: DesignRow): boolean {
  return digest === undefined || (Buffer.isBuffer(digest) && digest.equals(digestOf(design)))
}
