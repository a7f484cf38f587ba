import { ApiError, type Choice } from '../../src/api.ts'
import { judgeLayout } from '../../src/constraints/violations.ts'
import { InputError } from '../../src/board/inputError.ts'
import type { Design, DesignFile, GivenLayout, Layout, Wire } from '../../src/design/types.ts'
import type { SessionHead } from '../store/sessions.ts'
import type { Store } from '../store/store.ts'

const keyOf = (wire: Wire): string => JSON.stringify([...wire].sort())

function among(wires: Wire[], others: Wire[]): Wire[] {
  const keys = new Set(others.map(keyOf))
  return wires.filter((wire) => keys.has(keyOf(wire)))
}

/** The wires as a layout, measured here. Throws unless they are a valid layout of the design. */
function validLayout(design: Design, given: Wire[] | GivenLayout): Layout {
  const { layout, violations } = judgeLayout(design, given, 1)
  if (violations.length > 0) throw new InputError(`the chosen layout is not valid: ${violations[0].message}`)
  return layout
}

export function createSession(store: Store, { design, chosen }: DesignFile): SessionHead {
  const layout = chosen && validLayout(design, chosen)
  return store.db.write(() => {
    const head = store.sessions.create(design)
    if (layout) store.choices.set(head.session, head.fingerprint, { layout, fitted: [] })
    return head
  })
}

export function chooseLayout(
  store: Store,
  session: string,
  fingerprint: string,
  given: Wire[] | GivenLayout,
): Choice {
  return store.db.write(() => {
    if (store.sessions.head(session).fingerprint !== fingerprint)
      throw new ApiError('conflict', 'The design has changed since this layout was found.')
    const layout = validLayout(store.sessions.bareDesign(session), given)
    const choice = {
      layout,
      fitted: among(store.choices.get(session, fingerprint)?.fitted ?? [], layout.wires),
    }
    store.choices.set(session, fingerprint, choice)
    return choice
  })
}

export function setFitted(store: Store, session: string, fingerprint: string, fitted: Wire[]): void {
  store.db.write(() => {
    const layout = store.choices.get(session, fingerprint)?.layout
    if (!layout) throw new InputError('Choose a layout before ticking off its wires.')
    if (among(fitted, layout.wires).length < fitted.length)
      throw new ApiError(
        'conflict',
        'A ticked wire is not in the chosen layout: another may have been chosen.',
      )
    store.choices.set(session, fingerprint, { layout, fitted })
  })
}
