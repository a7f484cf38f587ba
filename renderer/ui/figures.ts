export function secondsText(seconds: number): string {
  if (seconds < 60) return `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`
  return `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`
}

export function bytesText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

/** "5 minutes ago", "yesterday", or a date. */
export function agoText(iso: string, now = Date.now()): string {
  const minutes = (now - Date.parse(iso)) / 60_000
  const words = new Intl.RelativeTimeFormat('en', { numeric: 'auto' })
  if (minutes < 1) return 'just now'
  if (minutes < 60) return words.format(-Math.floor(minutes), 'minute')
  if (minutes < 24 * 60) return words.format(-Math.floor(minutes / 60), 'hour')
  if (minutes < 7 * 24 * 60) return words.format(-Math.floor(minutes / (24 * 60)), 'day')
  return new Date(iso).toLocaleDateString('en', { dateStyle: 'medium' })
}

export function netName(net: string): string {
  return net || 'Unnamed net'
}
