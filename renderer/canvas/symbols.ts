// The symbols that the canvas and its legend share, as SVG paths about the origin.

export const JUMPER_DASH = [7, 4]
/** Over the middle of a jumper. */
export const ARCH = 'M-6.5 2.5h2.5a4 4.5 0 0 1 8 0h2.5'
/** Points along the X axis. */
export const ARROW = 'M4 0-3.5 3.6-2 0-3.5-3.6z'
export const KEEP_IN_DASH = [10, 4, 2, 4]

export const square = (reach: number): string => `M${-reach} ${-reach}H${reach}V${reach}H${-reach}z`
export const diamond = (tip: number): string => `M0 ${-tip}L${tip} 0 0 ${tip} ${-tip} 0z`
export const ring = (radius: number): string =>
  `M${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`

/** The radius of a source's ring, which stays large however small the pins are. */
export const sourceRadius = (pinRadius: number): number => pinRadius + 6
