// On Linux, Chromium's sandbox needs either user namespaces, which Ubuntu denies from 23.10 on to a program
// with no AppArmor profile, or a helper that runs as root. With neither, Electron aborts.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { dirname, join } from 'node:path'

const SET_USER_ID = 0o4000

const quoted = (path: string): string => `'${path.replaceAll("'", "'\\''")}'`

/** Without the `unshare` command there is no telling. */
function deniesNamespaces(): boolean {
  const { error, status } = spawnSync('unshare', ['--user', '--map-root-user', 'true'], { stdio: 'ignore' })
  return !error && status !== 0
}

/** Lines that say what to do, if this Electron cannot have its sandbox. */
export function sandboxRemedy(
  electron: string,
  uid = process.getuid?.(),
  isDenied = deniesNamespaces,
): string[] | undefined {
  if (process.platform !== 'linux' || uid === 0) return undefined
  const helper = join(dirname(electron), 'chrome-sandbox')
  const file = statSync(helper, { throwIfNoEntry: false })
  if (!file || (file.uid === 0 && file.mode & SET_USER_ID) || !isDenied()) return undefined
  return [
    "This system denies Chromium's sandbox its user namespaces, as Ubuntu 24.04 does.",
    "For the desktop window, install Spanwire's .deb, or let the sandbox's helper run as root:",
    `  sudo chown root:root ${quoted(helper)}`,
    `  sudo chmod 4755 ${quoted(helper)}`,
  ]
}
