export const LIMITS = {
  pins: 20_000,
  constraints: 10_000,
  cables: 100,
  /** Of keep-outs and keep-ins, where wires bend round them. */
  corners: 20_000,
  fileBytes: 100 * 1024 * 1024,
  nesting: 200,
  coordinate: 1e9,
  /** A load, capacity, price or jumper cost. */
  amount: 1e15,
} as const
