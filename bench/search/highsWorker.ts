import { parentPort, workerData } from 'node:worker_threads'
import { CHAIN, designOf, scatteredPins } from './designs.ts'
import { solveByCuts } from './highsCuts.ts'

// Not in the module's own turn: V8 aborts the process if a thread is ended while a module that awaits is running.
setImmediate(() => {
  // The solver's code is compiled as it first runs, which should not count against it.
  solveByCuts(designOf('warm-up', scatteredPins(25, 0), CHAIN), 5)
  solveByCuts(workerData.design, workerData.seconds, (news) => parentPort!.postMessage(news))
})
