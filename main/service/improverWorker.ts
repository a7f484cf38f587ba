import { setImmediate as nextTurn } from 'node:timers/promises'
import { parentPort, workerData } from 'node:worker_threads'
import type { Layout } from '../../src/design/types.ts'
import { Improver } from '../../src/search/local/improver.ts'

const SLICE_MILLISECONDS = 100

async function improve(): Promise<void> {
  const port = parentPort!
  const improver = new Improver(workerData.design, workerData.hint)
  port.on('message', (layout: Layout) => improver.offer(layout))
  while (!improver.finished) {
    await nextTurn()
    const layout = improver.run(SLICE_MILLISECONDS)
    if (layout) port.postMessage(layout)
  }
  // With nothing left to listen to, the thread ends.
  port.removeAllListeners('message')
}

void improve()
