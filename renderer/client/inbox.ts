import { type HostMessage, unpack, unpackPieces } from '../../src/apiMessages.ts'
import { pacer } from '../ui/pacer.ts'

const BYTES_A_STEP = 2048
/** Where more than this is waiting, the frames have too little time for it, and it is better to drop one. */
const MOST_WAITING_BYTES = 2 ** 22

/** Unpacks the host's messages and passes them on, in order. During a gesture, it does so a little each frame. */
export class Inbox {
  private readonly waiting: Uint8Array[] = []
  private waitingBytes = 0
  private readonly deliver: (message: HostMessage) => void

  constructor(deliver: (message: HostMessage) => void) {
    this.deliver = deliver
  }

  take(bytes: Uint8Array): void {
    if (!pacer.isPacing && this.waiting.length === 0) return this.deliver(unpack(bytes) as HostMessage)
    this.waitingBytes += bytes.length
    if (this.waiting.push(bytes) === 1) void this.work()
  }

  private get isPaced(): boolean {
    return pacer.isPacing && this.waitingBytes <= MOST_WAITING_BYTES
  }

  /** Small messages are passed on together, so that the page is brought up to date once for them all. */
  private async work(): Promise<void> {
    while (this.waiting.length > 0) {
      if (this.isPaced && !pacer.hasTime) await pacer.turn()
      const [bytes] = this.waiting
      try {
        const isLong = this.isPaced && bytes.length > BYTES_A_STEP
        this.deliver((isLong ? await unpackPieces(this.pieces(bytes)) : unpack(bytes)) as HostMessage)
      } catch (error) {
        // As at rest, a fault in one message does not hold up the next.
        reportError(error)
      }
      this.waiting.shift()
      this.waitingBytes -= bytes.length
    }
  }

  private async *pieces(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
    let start = 0
    for (; start < bytes.length && this.isPaced; start += BYTES_A_STEP) {
      yield bytes.subarray(start, start + BYTES_A_STEP)
      await pacer.turn()
    }
    if (start < bytes.length) yield bytes.subarray(start)
  }
}
