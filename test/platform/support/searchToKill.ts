// Runs a search as the worker does, but saves after every slice, so that many kills fall within a checkpoint.
import { SavedSearch } from '../../../main/service/savedSearch.ts'
import { runSearch } from '../../../main/service/searchLoop.ts'
import { openDatabase } from '../../../main/store/open.ts'
import { Store } from '../../../main/store/store.ts'
import { isInLinearRound } from './linearRound.ts'

const [path, session, method, layouts, moment] = process.argv.slice(2)
const store = new Store(openDatabase(path))
const design = store.sessions.design(session)
const claim = store.searches.claim({ ...store.sessions.head(session), method }, Number(layouts))
const saved = new SavedSearch(store, store.searches.head(claim.search), design)
const isRipe = () => moment !== 'linear' || isInLinearRound(store, session)
const watch = setInterval(() => isRipe() && process.send('running') && clearInterval(watch))
const checkpointPace = { share: 1, least: 0, most: 0 }
await runSearch(saved, { claim, design }, { signal: new AbortController().signal, tell() {}, checkpointPace })
clearInterval(watch)
process.disconnect()
