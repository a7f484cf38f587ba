export const LIMITS = {
  pins: 20_000,
  constraints: 10_000,
  fileBytes: 100 * 1024 * 1024,
  nesting: 200,
  coordinate: 1e9,
} as const
