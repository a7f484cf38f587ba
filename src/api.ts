// The contract between the window and the main process. The desktop and browser hosts both serve it.
import type { Design, DesignFile, GivenLayout, Layout, Point, Wire } from './design/types.ts'
import type { ExportFormat } from './formats/exportFormats.ts'
import type { ImportOptions, ImportPreview } from './formats/importTypes.ts'
import type { ExportOptions, ExportPreview } from './formats/types.ts'
import type { ConstraintCost, DesignRemedy, Explanation } from './diagnosis/types.ts'
import type { Hint, JudgedTree, Method, SearchProgress, SearchReport, SearchStatus } from './search/types.ts'
import type { SpliceOptions, SpliceProgress, SpliceProposal } from './splices/types.ts'
import type { NetTies, TiePage } from './ties/types.ts'

export interface HostInfo {
  host: 'desktop' | 'browser'
  version: string
  /** What is wrong with the database, if anything, and where work is saved meanwhile. */
  storageProblem?: string
  /** A file to open at once, such as one named on the command line. It is given only once. */
  openFile?: PickedFile
}

/** A sample of a design and its best layout, in the unit square, for the start screen. */
export interface Thumbnail {
  pins: [x: number, y: number][]
  /** Each wire's ends and bends, as x1, y1, x2, y2 and so on. */
  wires: number[][]
  keepOuts?: Point[][]
  keepIns?: Point[][]
}

export interface SessionSummary {
  session: string
  name: string
  /** Of the search of the design as it is now that has come furthest; `unknown` if there is none. */
  status: SearchStatus
  searched: boolean
  running: boolean
  pins: number
  units: Design['units']
  bestLength?: number
  /** Where the cost is not the length. */
  bestCost?: number
  /** Absent where the cost is money. */
  costUnit?: Design['units']
  /** ISO 8601. */
  updated: string
  thumbnail: Thumbnail
}

/** Where a search stands. It belongs to the design with this fingerprint, and to no other. */
export interface SearchState extends SearchReport {
  fingerprint: string
  running: boolean
  /** The design's cost is not its length. */
  priced?: boolean
  /** Search time over all runs. */
  seconds: number
  /** The bound and the best layout over time, thinned to a few hundred points. */
  history: { seconds: number; lowerBound: number; bestLength?: number; bestCost?: number }[]
}

/** The user's choice of layout for a design with one fingerprint. */
export interface Choice {
  layout: Layout
  /** The wires ticked off at the bench. */
  fitted: Wire[]
}

/** What is left of a choice that an edit has made invalid, until there is a layout for its ticks to pass to. */
export interface Waiting {
  wires: Wire[]
  fitted: Wire[]
}

/** What is stored for a design's fingerprint. */
export interface Results {
  fingerprint: string
  searches: Partial<Record<Method, SearchState>>
  choice?: Choice
}

export interface Session extends Results {
  session: string
  design: Design
  /** Rises with each save. */
  revision: number
  waiting?: Waiting
}

export interface StoredSearch {
  id: number
  session: string
  name: string
  method: Method
  status: SearchStatus
  treesExamined: number
  /** Where the cost is not the length. */
  bestCost?: number
  bytes: number
  updated: string
  /** It is a search of the session's design as it is now. */
  current: boolean
}

/** A file's name, without any folder, and its content. */
export interface PickedFile {
  name: string
  bytes: Uint8Array
}

/** A quick wiring of a design in mid-edit. Nothing is proven of it, and nothing is stored. */
export interface Preview {
  tree: JudgedTree
  hint: Hint
}

export interface ExportRequest {
  session: string
  format: ExportFormat
  options: ExportOptions
  design?: Design
}

export interface MenuState {
  disabled: string[]
  checked: string[]
}

export type Settings = Record<string, string | number | boolean>

/** Every call rejects with an `ApiError`, whose message is fit to show. */
export interface Api {
  hostInfo(): Promise<HostInfo>
  getSettings(): Promise<Settings>
  /** Merges into the stored settings. */
  setSettings(settings: Settings): Promise<void>

  listSessions(): Promise<SessionSummary[]>
  createSession(file: DesignFile): Promise<Session>
  openSession(session: string): Promise<Session>
  /**
   * Resolves once the design is on disk, with what is stored for it. A search of another fingerprint is
   * paused. Rejects with `conflict` if the session is no longer at `baseRevision`.
   */
  saveDesign(session: string, design: Design, baseRevision: number): Promise<Results & { revision: number }>
  renameSession(session: string, name: string): Promise<void>
  duplicateSession(session: string): Promise<Session>
  /** Hides a session, which `restoreSession` brings back. */
  deleteSession(session: string): Promise<void>
  restoreSession(session: string): Promise<void>

  /** Starts or resumes the search of the saved design, and resolves once it runs. `search` events follow. */
  startSearch(session: string, options: { method: Method; layouts?: number; hint?: Hint }): Promise<void>
  /** Resolves once the search is paused and saved. */
  pauseSearch(session: string): Promise<void>
  /** Examines one more tree, and pauses. */
  stepSearch(session: string, options: { method: Method; layouts?: number }): Promise<SearchState>
  /** Resolves with nothing if a later call overtakes it. */
  previewLayout(design: Design, hint?: Hint): Promise<Preview | undefined>
  listSearches(): Promise<StoredSearch[]>
  clearSearches(ids: number[]): Promise<void>

  /**
   * Stores the choice for the saved design. Wires that are no valid layout of it are refused. Fitted wires
   * that the new choice shares with the old stay fitted. A whole layout keeps its routes and jumpers.
   */
  chooseLayout(session: string, fingerprint: string, layout: Wire[] | GivenLayout): Promise<Choice>
  setFitted(session: string, fingerprint: string, fitted: Wire[]): Promise<void>
  /** With no `waiting`, nothing waits any more. */
  setWaiting(session: string, waiting?: Waiting): Promise<void>

  // Each of these rejects with `cancelled` when the window calls it again before it has answered.
  explain(design: Design, seconds: number): Promise<Explanation | undefined>
  /** The first part of `explain`, which takes far less time, and needs no proof that there is no layout. */
  designRemedies(design: Design, seconds: number): Promise<DesignRemedy[]>
  constraintCosts(design: Design, seconds: number): Promise<ConstraintCost[]>
  netTies(design: Design, net: string): Promise<NetTies>
  tiedLayouts(
    design: Design,
    net: string,
    options: { cursor?: string; base?: Wire[] | GivenLayout },
  ): Promise<TiePage>
  /** What `exportLayout` would write. A long PDF is drawn from `page`, counted from 0. */
  previewExport(request: ExportRequest, page: number): Promise<ExportPreview>
  previewImport(file: PickedFile, options: ImportOptions): Promise<ImportPreview>
  /** `splicing` events tell how far it has come. `cancelSplices` makes it reject with `cancelled` too. */
  proposeSplices(design: Design, options: SpliceOptions): Promise<SpliceProposal>
  cancelSplices(): Promise<void>

  /**
   * Exports the chosen layout, or the best if none is chosen. The user picks the place: in a native dialog,
   * or as a download. With `design` and the format `json` it writes that design, and needs no database.
   * Resolves with nothing if the user cancels.
   */
  exportLayout(request: ExportRequest): Promise<{ name: string; warnings: string[] } | undefined>
  /** Lets the user pick a file, in a native dialog or the browser's. */
  pickFile(kind: 'design' | 'image'): Promise<PickedFile | undefined>
}

export type ApiEvent =
  /** A search found a layout, paused, ended or, while it has no layout, examined other trees. */
  | { type: 'search'; session: string; state: SearchState }
  /** The figures of a running search, several times a second. */
  | {
      type: 'progress'
      session: string
      fingerprint: string
      method: Method
      seconds: number
      progress: SearchProgress
    }
  | { type: 'splicing'; progress: SpliceProgress }
  /** A search stopped on a fault. What it had saved is kept. */
  | { type: 'problem'; session?: string; message: string }
  /** Another window or process saved this session. */
  | { type: 'changed'; session: string; revision: number }
  /** The user chose a command of `commands.ts` in the native menu. */
  | { type: 'command'; id: string }
  /** The desktop window is about to close: store what is unsaved, then call `readyToClose`. */
  | { type: 'closing' }

/** What the window holds. */
export interface Client extends Api {
  /** Returns a function that ends the subscription. */
  subscribe(listener: (event: ApiEvent) => void): () => void
  /** Tells the native menu which commands are disabled and which are ticked. */
  setMenuState(state: MenuState): Promise<void>
  /** Answers a `closing` event. Given why an edit could not be saved, the user is asked whether to close. */
  readyToClose(problem?: string): Promise<void>
  newWindow(): Promise<void>
}

export type ApiErrorCode = 'input' | 'conflict' | 'busy' | 'storage' | 'cancelled' | 'internal'

/** An `ApiError` as plain data. */
export interface Failure {
  code: ApiErrorCode
  message: string
}

export class ApiError extends Error {
  override name = 'ApiError'
  readonly code: ApiErrorCode

  constructor(code: ApiErrorCode, message: string) {
    super(message)
    this.code = code
  }
}
