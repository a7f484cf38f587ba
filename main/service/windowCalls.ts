import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Api, ApiEvent, ExportRequest, Session, SessionSummary, Settings } from '../../src/api.ts'
import { costUnit } from '../../src/design/claims.ts'
import { thumbnailOf } from '../../src/thumbnail.ts'
import type { ExportedFile } from '../../src/apiMessages.ts'
import { fingerprint } from '../../src/design/fingerprint.ts'
import { FORMATS } from '../../src/formats/exportFormats.ts'
import type { ExportSubject } from '../../src/formats/types.ts'
import { failureOf } from '../failure.ts'
import { runningElsewhere } from '../store/claims.ts'
import { chooseLayout, createSession, setFitted } from './choosing.ts'
import { type JobArgs, type JobName, type JobResult, runJob } from './jobs.ts'
import { loadSession, type Revised, revisedResults } from './openedSession.ts'
import { Previewer } from './previewer.ts'
import { exportSubjectOf, shownLayout, summaryOf } from './results.ts'
import type { Run, SearchRunner } from './searchRunner.ts'
import type { Service } from './service.ts'
import { SessionWatch } from './sessionWatch.ts'

/** The calls of api.ts that are the same on every host. */
export type WindowCalls = Omit<Api, 'hostInfo' | 'exportLayout' | 'pickFile'> & {
  renderExport(request: ExportRequest): Promise<ExportedFile>
}

export const EDITOR_SETTINGS = 'editor'

/** A name that every file system takes. */
function fileNameOf(name: string): string {
  const short = [...name].slice(0, 60).join('')
  return short.replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ').replace(/^[ .]+|[ .]+$/g, '') || 'Untitled'
}

/**
 * Serves one window. Arguments have been checked by calls.ts. A call that stores something reads its answer
 * in the same transaction, so that it never fails after it has stored.
 */
export function windowCalls(
  service: Service,
  emit: (event: ApiEvent) => void,
): { calls: WindowCalls; close(): Promise<void> } {
  const { store, searches } = service
  const watch = new SessionWatch(service, emit)
  const previewer = new Previewer()
  const jobs = new Map<JobName, { stop: AbortController; about?: string }>()
  /** The searches that this window started, which are paused when it closes. */
  const started = new Set<Run>()
  let isClosed = false

  /** Runs a job in place of the window's last one of that name. `about` is its design's fingerprint. */
  function latestJob<Name extends JobName>(
    name: Name,
    args: JobArgs<Name>,
    about?: string,
  ): Promise<JobResult<Name>> {
    const stop = new AbortController()
    jobs.get(name)?.stop.abort()
    jobs.set(name, { stop, about })
    return runJob(service.jobWorkers, name, args, stop.signal, emit)
  }

  async function start(...order: Parameters<SearchRunner['start']>): Promise<Run> {
    const run = await searches.start(...order)
    started.add(run)
    void Promise.allSettled([run.ended]).then(() => started.delete(run))
    // The window may have closed while the session's earlier search was pausing.
    if (isClosed) void run.pause()
    return run
  }

  const load = (session: string): Session => loadSession(service, session)

  function follow(session: string, { revision, searches }: Revised): void {
    watch.follow({ session, revision }, Object.values(searches))
  }

  function open(loaded: Session): Session {
    previewer.warmUp()
    service.searchWorkers.warmUp()
    follow(loaded.session, loaded)
    return loaded
  }

  function subjectOf({ session, format, design }: ExportRequest): ExportSubject {
    if (design && format === 'json') return { design, standing: {} }
    return exportSubjectOf(store, session, { live: service.liveState(session) })
  }

  const calls: WindowCalls = {
    getSettings: async () => store.settings.get(EDITOR_SETTINGS) as Settings,
    setSettings: async (settings) => store.settings.merge(EDITOR_SETTINGS, settings),

    async listSessions() {
      const summaries: SessionSummary[] = []
      for (const { session } of store.sessions.list()) {
        store.db.read(() => {
          const head = store.sessions.find(session)
          if (!head) return
          const design = store.sessions.bareDesign(session)
          const thumbnail = thumbnailOf(design, shownLayout(store, head))
          summaries.push({ ...summaryOf(store, head), costUnit: costUnit(design), thumbnail })
        })
        await nextTurn()
      }
      return summaries
    },
    createSession: async (file) => open(store.db.write(() => load(createSession(store, file).session))),
    openSession: async (session) => open(load(session)),
    async saveDesign(session, design, baseRevision) {
      const before = store.sessions.find(session)?.fingerprint
      const saved = store.db.write(() =>
        revisedResults(service, store.sessions.save(session, design, baseRevision)),
      )
      const run = searches.runOf(session)
      if (run && run.fingerprint !== saved.fingerprint) void run.pause()
      for (const { stop, about } of jobs.values())
        if (about && about === before && about !== saved.fingerprint) stop.abort()
      follow(session, saved)
      return saved
    },
    async renameSession(session, name) {
      store.db.write(() => {
        const { revision } = store.sessions.head(session)
        store.sessions.save(session, { ...store.sessions.design(session), name }, revision)
      })
    },
    async duplicateSession(session) {
      const copy = store.db.write(() => {
        const design = store.sessions.design(session)
        const chosen = store.choices.get(session, store.sessions.head(session).fingerprint)?.layout
        return load(
          createSession(store, { design: { ...design, name: `${design.name} copy` }, chosen }).session,
        )
      })
      return open(copy)
    },
    async deleteSession(session) {
      await searches.pause(session)
      store.sessions.hide(session)
    },
    restoreSession: async (session) => store.sessions.restore(session),

    async startSearch(session, { method, ...options }) {
      const run = await start(session, method, options)
      await run.started
      run.ended.catch((error) =>
        service.emit({ type: 'problem', session, message: failureOf(error).message }),
      )
    },
    async pauseSearch(session) {
      await searches.pause(session)
      const head = store.sessions.find(session)
      if (head && !searches.runOf(session) && summaryOf(store, head).running) throw runningElsewhere()
    },
    async stepSearch(session, { method, layouts }) {
      return (await start(session, method, { layouts, trees: 1 })).ended
    },
    previewLayout: (design, hint) => previewer.preview(design, hint),
    listSearches: async () => store.searches.list(),
    clearSearches: async (ids) => void (await service.clearSearches(ids)),

    chooseLayout: async (session, fingerprint, layout) => chooseLayout(store, session, fingerprint, layout),
    setFitted: async (session, fingerprint, fitted) => setFitted(store, session, fingerprint, fitted),
    async setWaiting(session, waiting) {
      store.db.write(() => store.choices.setWaiting(store.sessions.head(session).session, waiting))
    },

    explain: (design, seconds) => latestJob('explain', [design, seconds], fingerprint(design)),
    designRemedies: (design, seconds) => latestJob('designRemedies', [design, seconds], fingerprint(design)),
    constraintCosts: (design, seconds) => latestJob('costs', [design, seconds], fingerprint(design)),
    netTies: (design, net) => latestJob('netTies', [design, net], fingerprint(design)),
    tiedLayouts: (design, net, options) =>
      latestJob('tiedLayouts', [design, net, options], fingerprint(design)),
    proposeSplices: (design, options) => latestJob('splices', [design, options]),
    cancelSplices: async () => jobs.get('splices')?.stop.abort(),
    previewImport: (file, options) => latestJob('previewImport', [file, options]),

    previewExport: async (request, page) =>
      latestJob('previewExport', [request.format, subjectOf(request), request.options, page]),
    async renderExport(request) {
      const [{ format, options }, subject] = [request, subjectOf(request)]
      const exported = await runJob(service.jobWorkers, 'export', [format, subject, options])
      return {
        ...exported,
        name: `${fileNameOf(subject.design.name)}${FORMATS[format].suffix ?? ''}.${FORMATS[format].ending}`,
      }
    },
  }

  async function close(): Promise<void> {
    isClosed = true
    watch.close()
    for (const { stop } of jobs.values()) stop.abort()
    await Promise.all([previewer.close(), ...[...started].map((run) => run.pause())])
  }

  return { calls, close }
}
