import { plural } from '../../../src/board/wording.ts'
import { jumperCount } from '../../../src/design/claims.ts'
import type { Design, Layout } from '../../../src/design/types.ts'

/** Such as " · 2 jumpers", to follow a length. Empty where the design allows none. */
export function jumpersSuffix(layout: Layout, { jumperCost }: Design): string {
  if (!jumperCost) return ''
  const count = jumperCount(layout)
  return ` · ${count > 0 ? plural(count, 'jumper') : 'no jumpers'}`
}
