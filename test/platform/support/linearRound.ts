import { unpack } from '../../../src/search/saving/codec.ts'

/** Whether the session's guided search is stored in the middle of a round of linear programmes, with cuts in hand. */
export function isInLinearRound({ sessions, searches }, session) {
  const search = searches.of(sessions.head(session)).find(({ method }) => method === 'guided')
  const blocks = search ? [...searches.blocks(search.id)] : []
  const named = (name) => blocks.filter(({ key }) => key.endsWith(`/${name}`)).map(({ data }) => unpack(data))
  return named('round').some(({ linear }) => linear) && named('cuts').some((cuts) => cuts.length > 0)
}
