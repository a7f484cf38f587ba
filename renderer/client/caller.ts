import { ApiError, type ApiEvent } from '../../src/api.ts'
import { type HostMessage, type Line, MOST_MESSAGE_BYTES, pack, packInSteps } from '../../src/apiMessages.ts'
import { LIMITS } from '../../src/board/limits.ts'
import { pacer } from '../ui/pacer.ts'
import { Inbox } from './inbox.ts'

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
    const inbox = new Inbox((message) => this.receive(message))
    line.listen((bytes) => inbox.take(bytes))
  }

  async call<T>(method: string, ...args: unknown[]): Promise<T> {
    const id = ++this.lastId
    return this.send(id, pack({ id, method, args }))
  }

  /** For a large call in mid-gesture. It is packed over several frames, so later calls may overtake it. */
  async callUnhurried<T>(method: string, ...args: unknown[]): Promise<T> {
    const id = ++this.lastId
    const message = { id, method, args }
    return this.send(id, pacer.isPacing ? await pacer.run(packInSteps(message)) : pack(message))
  }

  private send<T>(id: number, bytes: Uint8Array): Promise<T> {
    if (this.broken) throw this.broken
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
