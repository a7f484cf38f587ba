import { statSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { ApiError, type SearchState } from '../../src/api.ts'
import { InputError } from '../../src/board/inputError.ts'
import type { Design } from '../../src/design/types.ts'
import type { Hint, Method, SearchStatus } from '../../src/search/types.ts'
import { failureOf } from '../failure.ts'
import { defaultDatabase } from '../paths.ts'
import { createSession } from '../service/choosing.ts'
import { type JobArgs, type JobResult, runJob } from '../service/jobs.ts'
import { standingOf } from '../service/results.ts'
import type { Service } from '../service/service.ts'
import type { WorkerPool } from '../service/workerPool.ts'
import { openDatabase, openIfPresent } from '../store/open.ts'
import { watchForInterruption } from './interruption.ts'
import type { ReadFlags, SearchFlags } from './options.ts'
import { type Outcome, outcomeLines, progressLine } from './outcome.ts'
import { outcomeJson } from './outcomeJson.ts'
import { note, print, printJson, showProgress } from './output.ts'
import { readDesign } from './readDesign.ts'
import { withService } from './withService.ts'
import { checkDestination, writeLayout } from './writeLayout.ts'

const EXITS: Record<SearchStatus, number> = { optimal: 0, feasible: 0, infeasible: 1, unknown: 3 }
const EXPLAIN_SECONDS = 5
const COSTS_SECONDS = 30
const MOST_COSTS_SECONDS = 86_400
/** How long past its time an extra may run before its thread is ended. */
const GRACE_SECONDS = 2
/** A search that was killed a moment ago may not quite be gone. */
const CLAIM_WAIT_MILLISECONDS = 500

interface Task {
  service: Service
  session: string
  design: Design
  method: Method
  hint?: Hint
  flags: SearchFlags
  interruption: AbortSignal
}

async function search(task: Task): Promise<SearchState> {
  const { service, session, design, method, hint, flags, interruption } = task
  const options = { layouts: flags.layouts, seconds: flags.timeLimit, trees: flags.maxTrees, hint }
  const run = await service.searches.start(session, method, options)
  service.subscribe((event) => {
    if (event.type === 'progress') showProgress(progressLine(event.progress, event.seconds, design))
  })
  if (interruption.aborted) void run.pause()
  interruption.addEventListener('abort', () => void run.pause())
  return run.ended.finally(() => showProgress(''))
}

/** An extra that the result can do without: if it fails or is interrupted, the result is still printed. */
async function extra<Name extends 'explain' | 'costs'>(
  { service, design, interruption }: Task,
  name: Name,
  seconds: number,
): Promise<JobResult<Name> | undefined> {
  if (seconds <= 0) return undefined
  showProgress(name === 'explain' ? 'Finding out why (Ctrl-C to skip)' : 'Finding the costs (Ctrl-C to skip)')
  const overdue = AbortSignal.timeout(Math.ceil(1000 * (seconds + GRACE_SECONDS)))
  const args = [design, seconds] as JobArgs<Name>
  try {
    return await runJob(service.jobWorkers, name, args, AbortSignal.any([interruption, overdue]))
  } catch (error) {
    const { code, message } = failureOf(error)
    if (overdue.aborted)
      note(`spanwire: warning: the time ran out for the ${name === 'costs' ? name : 'explanation'}.`)
    else if (code !== 'cancelled') note(`spanwire: warning: ${message}`)
    return undefined
  } finally {
    showProgress('')
  }
}

async function searchAndReport(task: Task): Promise<void> {
  const { session, design, flags } = task
  const began = performance.now()
  const state = await search(task)
  const database = flags.db === defaultDatabase() ? undefined : flags.db
  const outcome: Outcome = { session, database, design, state }
  if (state.status === 'infeasible') {
    const left = (flags.timeLimit ?? Infinity) - (performance.now() - began) / 1000
    outcome.explanation = await extra(task, 'explain', Math.min(EXPLAIN_SECONDS, left))
  } else if (flags.costs)
    outcome.costs = await extra(task, 'costs', Math.min(flags.timeLimit ?? COSTS_SECONDS, MOST_COSTS_SECONDS))

  if (flags.json) printJson(outcomeJson(outcome))
  else print(outcomeLines(outcome))
  process.exitCode = EXITS[state.status]
  if (flags.out === undefined) return
  if (state.layouts.length === 0)
    return note(`spanwire: ${flags.out} was not written: there is no valid layout.`)
  // Not read from the store, where a window may have changed the design meanwhile.
  const [layout] = state.layouts
  await writeLayout(flags.out, { design, layout, standing: standingOf(layout, [state]) }, flags)
}

function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }))
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino
}

export async function solve(
  path: string,
  flags: SearchFlags & ReadFlags,
  workers: WorkerPool,
): Promise<void> {
  if (flags.out !== undefined) await checkDestination(flags.out, flags.format)
  const file = await readDesign(path, flags)
  // A design may be written back with its layout, but not with the nets that `--net` took apart.
  const isWhole = file.format === 'design' && !flags.net
  const read = [...(isWhole ? [] : [path]), ...(flags.add ?? [])]
  if (read.some((file) => flags.out !== undefined && isSameFile(file, flags.out)))
    throw new InputError(`${flags.out}: writing it would destroy the file that is being read`)
  const interruption = watchForInterruption()
  const work = async (service: Service): Promise<void> => {
    const head = createSession(service.store, file)
    const { session } = head
    const { design, chosen: hint } = file
    const { method = 'guided' } = flags
    try {
      await searchAndReport({ service, session, design, method, hint, flags, interruption })
    } catch (error) {
      const { code, message } = failureOf(error)
      const isRefused = code === 'input' && service.store.searches.of(head).length === 0
      if (!isRefused)
        throw code === 'input' ? error : new ApiError(code, `${message} The session is ${session}.`)
      service.store.sessions.purge(session)
      throw new InputError(`${path}: ${message}`)
    }
  }
  await withService(openDatabase(flags.db), work, workers)
}

export async function resume(session: string, flags: SearchFlags, workers: WorkerPool): Promise<void> {
  if (flags.out !== undefined) await checkDestination(flags.out, flags.format)
  const interruption = watchForInterruption()
  const work = async (service: Service): Promise<void> => {
    const { sessions, searches, claims } = service.store
    const isRunning = searches.of(sessions.head(session)).some(({ id }) => claims.isHeld(id))
    if (isRunning) await sleep(CLAIM_WAIT_MILLISECONDS)
    const method = flags.method ?? searches.latestMethod(sessions.head(session)) ?? 'guided'
    const design = sessions.design(session)
    await searchAndReport({ service, session, design, method, flags, interruption })
  }
  await withService(openIfPresent(flags.db), work, workers)
}
