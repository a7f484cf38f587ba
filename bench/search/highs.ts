import { Worker } from 'node:worker_threads'
import type { Design } from '../../src/design/types.ts'
import type { SearchStatus } from '../../src/search/types.ts'

export interface PeerResult {
  status: SearchStatus
  /** By the solver's word, no valid layout costs less. */
  lowerBound: number
  /** Of the best valid layout among the solver's solutions. */
  bestCost?: number
  /** Inside the solver only: building the model and finding cuts are not counted against it. */
  milliseconds: number
  /** Why the solver broke off, if it did: it can run out of memory. */
  failure?: string
}

/** What the solver's thread knows so far. */
export interface PeerNews {
  result: PeerResult
  /** The solver's clock is running. */
  solving: boolean
}

/** The share of its limit by which the solver may overrun. */
const GRACE = 0.25

/** HiGHS can run far past its own time limit, so it works in a thread that can be ended. */
export function solveWithHighs(design: Design, seconds: number): Promise<PeerResult> {
  const worker = new Worker(new URL('./highsWorker.ts', import.meta.url), { workerData: { design, seconds } })
  let latest: PeerResult
  let overrun: NodeJS.Timeout | undefined
  worker.on('message', ({ result, solving }: PeerNews) => {
    latest = result
    clearTimeout(overrun)
    if (!solving) return
    overrun = setTimeout(
      () => {
        latest = { ...latest, milliseconds: seconds * 1000 }
        void worker.terminate()
      },
      (1 + GRACE) * seconds * 1000 - result.milliseconds,
    )
  })
  return new Promise<PeerResult>((resolve, reject) => {
    worker.on('error', reject).on('exit', () => resolve(latest))
  }).finally(() => clearTimeout(overrun))
}
