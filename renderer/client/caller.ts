import { ApiError, type ApiEvent } from '../../src/api.ts'
import { type HostMessage, type Line, MOST_MESSAGE_BYTES, pack, unpack } from '../../src/apiMessages.ts'
import { LIMITS } from '../../src/board/limits.ts'

/** Makes calls over a line, and passes on its events. */
export class Caller {
  private readonly line: Line
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>()
  private readonly listeners = new Set<(event: ApiEvent) => void>()
  /** Random, so that a late answer to the page before a reload is not taken for one of this page's. */
  private lastId = Math.floor(Math.random() * 2 ** 48)
  private broken?: ApiError

  constructor(line: Line) {
    this.line = line
    line.listen((bytes) => this.receive(unpack(bytes) as HostMessage))
  }

  async call<T>(method: string, ...args: unknown[]): Promise<T> {
    if (this.broken) throw this.broken
    const id = ++this.lastId
    const bytes = pack({ id, method, args })
    if (bytes.length > MOST_MESSAGE_BYTES)
      throw new ApiError('input', `This is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`)
    return new Promise<T>((resolve, reject) => {
      this.waiting.set(id, { resolve, reject })
      this.line.send(bytes)
    })
  }

  subscribe(listener: (event: ApiEvent) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** Fails every call, now and from now on. */
  break(message: string): void {
    this.broken = new ApiError('storage', message)
    for (const { reject } of this.waiting.values()) reject(this.broken)
    this.waiting.clear()
    this.receive({ event: { type: 'problem', message } })
  }

  private receive(message: HostMessage): void {
    if ('event' in message) return [...this.listeners].forEach((listener) => listener(message.event))
    const call = this.waiting.get(message.id)
    this.waiting.delete(message.id)
    if ('failure' in message) call?.reject(new ApiError(message.failure.code, message.failure.message))
    else call?.resolve(message.value)
  }
}
