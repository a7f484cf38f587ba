import type { Design } from '../../src/design/types.ts'

type Framed = Pick<Design, 'frame'>

/** A stored Y as its file had it. It also turns a typed Y into the one to store. */
export function shownY({ frame }: Framed, y: number): number {
  // Subtracting from zero never gives -0.
  return frame?.yUp ? 0 - y : y
}
