// Just enough of ZIP (PKWARE's APPNOTE) to unpack a part a little at a time. Libraries that unpack a whole
// part at once can be led into gigabytes by a small file.
import crc32 from 'crc-32'
import { Inflate } from 'fflate'
import { InputError } from '../../../board/inputError.ts'

const END_RECORD = 0x06054b50
const DIRECTORY_RECORD = 0x02014b50
const STORED = 0
const DEFLATED = 8
/** In ZIP64, this stands for a figure that is in the entry's extra field. */
const ELSEWHERE = 0xffffffff
/** Deflate expands this to at most 4 MB. */
const STEP = 4096
/** Twice the XML of a dozen columns at the limit on pins, and little enough to parse in a moment. */
const MOST_UNPACKED_MB = 20

interface Entry {
  method: number
  crc: number
  size: number
  packedSize: number
  offset: number
}

export function damaged(): InputError {
  return new InputError('the workbook is damaged or cut short')
}

/** Some writers part a name's folders with backslashes, or begin it with a slash. */
function keyOf(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase()
}

function* entriesOf(bytes: Uint8Array): Generator<[string, Entry]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const short = (at: number): number => view.getUint16(at, true)
  const long = (at: number): number => view.getUint32(at, true)
  let end = bytes.length - 22
  while (long(end) !== END_RECORD) if (bytes.length - --end > 0x10016) throw damaged()
  let at = long(end + 16) === ELSEWHERE ? long(long(end - 12) + 48) : long(end + 16)
  for (let left = short(end + 10); left > 0 && long(at) === DIRECTORY_RECORD; left--) {
    const extras = at + 46 + short(at + 28)
    const extrasEnd = extras + short(at + 30)
    let wide = extras
    while (wide < extrasEnd && short(wide) !== 1) wide += 4 + short(wide + 2)
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      long(at + field) === ELSEWHERE ? long((wide += 8) - 4) : long(at + field),
    )
    const offset = header + 30 + short(header + 26) + short(header + 28)
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras))
    yield [keyOf(name), { method: short(at + 10), crc: long(at + 16), size, packedSize, offset }]
    at = extrasEnd + short(at + 32)
  }
}

export class Zip {
  private readonly bytes: Uint8Array
  private readonly entries: Map<string, Entry>
  private unpacked = 0

  constructor(bytes: Uint8Array) {
    this.bytes = bytes
    try {
      this.entries = new Map(entriesOf(bytes))
    } catch {
      throw damaged()
    }
  }

  get names(): string[] {
    return [...this.entries.keys()]
  }

  has(name: string): boolean {
    return this.entries.has(keyOf(name))
  }

  /** A part's content, checked against its stated size and checksum. */
  read(name: string): Uint8Array {
    const entry = this.entries.get(keyOf(name))
    if (!entry || (entry.method !== STORED && entry.method !== DEFLATED)) throw damaged()
    this.unpacked += Math.max(entry.size, entry.packedSize)
    if (this.unpacked > MOST_UNPACKED_MB * 2 ** 20) {
      throw new InputError(
        `the workbook unpacks to more than the limit of ${MOST_UNPACKED_MB} MB; save the sheet of pins alone, or as CSV`,
      )
    }
    const packed = this.bytes.subarray(entry.offset, entry.offset + entry.packedSize)
    const content = entry.method === STORED ? packed : inflate(packed, entry.size)
    if (crc32.buf(content) >>> 0 !== entry.crc) throw damaged()
    return content
  }
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const content = new Uint8Array(size)
  let filled = 0
  // `set` throws as soon as a part outgrows its stated size.
  const stream = new Inflate((chunk) => {
    content.set(chunk, filled)
    filled += chunk.length
  })
  try {
    for (let at = 0; at < packed.length; at += STEP)
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length)
  } catch {
    throw damaged()
  }
  return content
}
