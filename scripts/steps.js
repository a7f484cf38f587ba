// Steps that the npm scripts share. They run on Node 20, and before any package is installed.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { delimiter, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const BUILT_FROM = ['src', 'main', 'renderer', 'examples', 'package-lock.json']
const CONFIGS = /\.config\.ts$|^tsconfig/
const STAMP = join(root, 'out/.sources')

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** Node 22.14 to 22.17 load the project's TypeScript only when told to. */
function typeScriptOptions() {
  if (process.features.typescript || !process.allowedNodeEnvironmentFlags.has('--experimental-strip-types'))
    return {}
  const flags = '--experimental-strip-types --disable-warning=ExperimentalWarning'
  return { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${flags}` }
}

/** Runs a command with the project's tools, and its newer Node, first on the path. */
export function attempt(command, args, options = {}) {
  const PATH = [join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter)
  const settings = {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...typeScriptOptions(), PATH },
    ...options,
  }
  if (process.platform !== 'win32') return spawnSync(command, args, settings)
  // There, npm and its tools are batch files. They need a shell, which takes one line and no list of arguments.
  return spawnSync([command, ...args.map((word) => `"${word}"`)].join(' '), { ...settings, shell: true })
}

/** As `attempt`, but a failure ends this process too. */
export function run(command, args, options) {
  const { status, error } = attempt(command, args, options)
  if (error) console.error(`${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

export function isOnPath(name) {
  return process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, name)))
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson(join(root, 'package.json'))
  return Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
    const manifest = join(root, 'node_modules', name, 'package.json')
    return existsSync(manifest) && readJson(manifest).version === version
  })
}

function filesUnder(path) {
  if (!existsSync(join(root, path))) return []
  if (!statSync(join(root, path)).isDirectory()) return [path]
  return readdirSync(join(root, path)).flatMap((name) => filesUnder(`${path}/${name}`))
}

function sourcesDigest() {
  const paths = [...BUILT_FROM, ...readdirSync(root).filter((name) => CONFIGS.test(name))]
  const hash = createHash('sha1')
  for (const path of paths.flatMap(filesUnder).sort())
    hash.update(path).update(readFileSync(join(root, path)))
  return hash.digest('hex')
}

export function build() {
  // `npm pack` builds too, and programs read what that prints.
  const toStderr = { stdio: ['ignore', 2, 2] }
  const digest = sourcesDigest()
  console.error('Building Spanwire...')
  rmSync(STAMP, { force: true })
  run('electron-vite', ['build', '--logLevel', 'warn'], toStderr)
  run('vite', ['build', '--config', 'library.vite.config.ts', '--logLevel', 'warn'], toStderr)
  run('tsc', ['-p', 'tsconfig.library.json'], toStderr)
  run('node', ['scripts/icon.js'], toStderr)
  writeFileSync(STAMP, digest)
}

export function buildIfStale() {
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sourcesDigest()) build()
}

function install() {
  console.error('Installing packages...')
  // `npm ci` first deletes node_modules, which Windows refuses while this script runs on the node.exe in it.
  // `npm install` follows the lock file too, and touches only what has changed.
  const isInUse = process.platform === 'win32' && process.execPath.startsWith(join(root, 'node_modules', sep))
  const verb = isInUse ? ['install', '--no-save'] : ['ci']
  // Under Node 20, npm would warn of each package that needs the newer Node which it installs with them.
  const { status } = attempt('npm', [...verb, '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'])
  if (status === 0) return
  console.error('The packages could not be installed. Close Spanwire if it is running, and run `npm ci`.')
  process.exit(status ?? 1)
}

/** The package `node` is optional, so npm says nothing where it has no binary. SQLite's addon needs Node-API 10. */
function requireNewNode() {
  if (Number(process.versions.napi) >= 10) return
  if (attempt('node', ['-e', 'process.exit(process.versions.napi >= 10 ? 0 : 1)']).status === 0) return
  console.error(
    `Node ${process.version} is too old, and the package "node" brought no newer one for ${process.platform}-${process.arch}.`,
    'Install Node 24, or any from 22.14 on, from https://nodejs.org.',
  )
  process.exit(2)
}

export function installAndBuild() {
  if (!isInstalled()) install()
  requireNewNode()
  buildIfStale()
}

/** Asks a question of a TypeScript module of the project, which the Node that runs this may be too old to load. */
export function ask(module, question) {
  const code = `import('./${module}').then((answers) => process.exit(answers.${question}() ? 0 : 1))`
  return attempt('node', ['-e', code]).status === 0
}

export const hasElectron = () => ask('main/desktop/findElectron.ts', 'findElectron')
