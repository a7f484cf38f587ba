import type { Design } from '../design/types.ts'

/**
 * Hues after Okabe and Ito's palette for colour-blind readers, the most distinct first. Each is of middle
 * lightness, for a contrast of 3:1 or more on both white and near-black.
 */
export const NET_PALETTE = [
  '#2277d3',
  '#d55e00',
  '#009e73',
  '#cc6aa5',
  '#b08a00',
  '#2a9bb8',
  '#8a63e0',
  '#dc3856',
  '#6f8f2a',
  '#a6714e',
] as const

/** Of a pin that is alone in its net, and so is only an obstacle. */
export const LONE_PIN_COLOR = '#858b94'

export function netSizes({ pins }: Pick<Design, 'pins'>): Map<string, number> {
  const sizes = new Map<string, number>()
  for (const { net = '' } of pins) sizes.set(net, (sizes.get(net) ?? 0) + 1)
  return sizes
}

/** The colour of each net, the unnamed one under `''`: the user's own, or else the palette's next. */
export function netColors(design: Pick<Design, 'pins' | 'netStyles'>): Map<string, string> {
  const chosen = new Map(design.netStyles?.map(({ net, color }) => [net, color]))
  const colors = new Map<string, string>()
  let next = 0
  for (const [net, size] of netSizes(design)) {
    const fallback = size > 1 || net === '' ? NET_PALETTE[next++ % NET_PALETTE.length] : LONE_PIN_COLOR
    colors.set(net, chosen.get(net) ?? fallback)
  }
  return colors
}

/**
 * The palette is dealt out in the order of the nets, so an edit can shift it. This gives the design after
 * the edit a style for each net that would change colour, and for a new net that would needlessly share one.
 */
export function keepNetColors(before: Design, after: Design): Design {
  if (before.pins === after.pins) return after
  const [old, dealt] = [netColors(before), netColors(after)]
  const styles = new Map(after.netStyles?.map((style) => [style.net, style]))
  const wanted = new Map<string, string>()
  const uses = new Map<string, number>(NET_PALETTE.map((color) => [color, 0]))
  const give = (net: string, color: string): void => {
    if (uses.has(color)) uses.set(color, uses.get(color)! + 1)
    if (color !== dealt.get(net)) wanted.set(net, color)
  }
  const newcomers: string[] = []
  for (const [net, color] of dealt) {
    if (color === LONE_PIN_COLOR) continue
    const kept = styles.get(net)?.color ?? old.get(net) ?? LONE_PIN_COLOR
    if (kept === LONE_PIN_COLOR) newcomers.push(net)
    else give(net, kept)
  }
  for (const net of newcomers) {
    const fewest = Math.min(...uses.values())
    give(
      net,
      [dealt.get(net)!, ...NET_PALETTE].find((color) => uses.get(color) === fewest)!,
    )
  }
  if (wanted.size === 0) return after
  for (const [net, color] of wanted) styles.set(net, { ...styles.get(net), net, color })
  return { ...after, netStyles: [...styles.values()] }
}
