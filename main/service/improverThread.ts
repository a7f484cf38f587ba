import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { Design, Layout } from '../../src/design/types.ts'
import { costOf } from '../../src/routes/layouts.ts'
import type { Search } from '../../src/search/search.ts'
import { workerFile } from '../paths.ts'

/** Local search on a second core, beside the proof. Each passes its best layout to the other. */
export class ImproverThread {
  private readonly search: Search
  private worker?: Worker
  private received?: Layout
  /** The cost of the best layout that both threads know. */
  private shared = Infinity

  constructor(design: Design, search: Search) {
    this.search = search
    if (availableParallelism() < 2) return
    this.worker = new Worker(workerFile('improverWorker'), { workerData: { design, hint: search.hint() } })
    this.worker.on('message', (layout: Layout) => (this.received = layout))
    // The proof does not need this thread, so it goes on alone.
    this.worker.on('error', (error) => process.emitWarning(`Local search stopped: ${error.message}`))
    this.worker.on('exit', () => (this.worker = undefined))
  }

  /** Call between slices of the search. */
  exchange(): void {
    if (this.received) {
      this.search.offer(this.received)
      this.shared = Math.min(this.shared, costOf(this.received))
      this.received = undefined
    }
    const { bestLength = Infinity, bestCost = bestLength } = this.search.progress()
    // The two threads add up one layout's wires in different orders.
    if (!this.worker || bestCost >= this.shared * (1 - 1e-12)) return
    this.shared = bestCost
    this.worker.postMessage(this.search.report().layouts[0])
  }

  end(): void {
    void this.worker?.terminate()
  }
}
