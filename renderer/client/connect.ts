import type { Client } from '../../src/api.ts'
import type { Line } from '../../src/apiMessages.ts'
import { browserCalls, callOverSocket } from './browserHost.ts'
import { Caller } from './caller.ts'

const CALLS = [
  'hostInfo',
  'getSettings',
  'setSettings',
  'listSessions',
  'createSession',
  'openSession',
  'saveDesign',
  'renameSession',
  'duplicateSession',
  'deleteSession',
  'restoreSession',
  'startSearch',
  'pauseSearch',
  'stepSearch',
  'previewLayout',
  'listSearches',
  'clearSearches',
  'chooseLayout',
  'setFitted',
  'setWaiting',
  'explain',
  'designRemedies',
  'constraintCosts',
  'netTies',
  'tiedLayouts',
  'previewImport',
  'previewExport',
  'proposeSplices',
  'cancelSplices',
  'exportLayout',
  'pickFile',
  'setMenuState',
  'readyToClose',
  'newWindow',
] as const

/** Connects to the service of whichever host serves this page. */
export async function connect(): Promise<Client> {
  const desktop = (window as { spanwire?: Line }).spanwire
  const caller = desktop ? new Caller(desktop) : await callOverSocket()
  const remote = Object.fromEntries(
    CALLS.map((name) => [name, (...args: unknown[]) => caller.call(name, ...args)]),
  ) as Pick<Client, (typeof CALLS)[number]>
  return {
    ...remote,
    previewLayout: (...args) => caller.callUnhurried('previewLayout', ...args),
    ...(desktop ? {} : browserCalls(caller)),
    subscribe: (listener) => caller.subscribe(listener),
  }
}
