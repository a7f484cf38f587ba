import { ApiError, type ApiEvent, type Failure } from '../../src/api.ts'
import { errorOf } from '../failure.ts'
import type { JOBS } from './jobTable.ts'
import type { WorkerPool } from './workerPool.ts'

export type JobName = keyof typeof JOBS
export type JobArgs<Name extends JobName> = Parameters<(typeof JOBS)[Name]>
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>
export type JobAnswer = { value: unknown } | { failure: Failure }

const cancelled = (): ApiError => new ApiError('cancelled', 'This was cancelled.')

/** Runs a job of jobTable.ts in a thread. Aborting ends the thread, as a job never looks up from its work. */
export async function runJob<Name extends JobName>(
  workers: WorkerPool,
  name: Name,
  args: JobArgs<Name>,
  signal?: AbortSignal,
  onEvent?: (event: ApiEvent) => void,
): Promise<JobResult<Name>> {
  if (signal?.aborted) throw cancelled()
  const answer = await workers.lend(
    (worker) =>
      new Promise<JobAnswer>((resolve, reject) => {
        signal?.addEventListener('abort', () => reject(cancelled()), { once: true })
        const hear = (message: JobAnswer | { event: ApiEvent }): void =>
          'event' in message ? onEvent?.(message.event) : resolve(message)
        worker.on('message', hear).postMessage({ name, args })
      }),
  )
  if ('failure' in answer) throw errorOf(answer.failure)
  return answer.value as JobResult<Name>
}
