#!/usr/bin/env node
// SQLite's addon needs Node-API 10, and crashes Node 20. There, this starts itself again under a newer Node.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import module from 'node:module'
import { dirname, join } from 'node:path'
import { Worker } from 'node:worker_threads'

const require = module.createRequire(import.meta.url)
const NODE_ADVICE = 'Install Node 24, or any from 22.14 on, from https://nodejs.org.'
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP']

function refuse(message) {
  console.error(`spanwire: ${message}`)
  process.exit(2)
}

function newerNode() {
  try {
    const home = dirname(require.resolve('node/package.json'))
    return ['node.exe', 'node'].map((name) => join(home, 'bin', name)).find(existsSync)
  } catch {
    return undefined
  }
}

function relaunch() {
  const node = newerNode()
  if (!node)
    refuse(`Node ${process.version} is too old, and the package "node" brought no newer one. ${NODE_ADVICE}`)
  const env = { ...process.env, SPANWIRE_LAUNCHER: String(process.pid) }
  const child = spawn(node, process.argv.slice(1), { stdio: 'inherit', env })
  // On Windows, the console tells both processes, and passing a signal on would end the child unsaved.
  for (const signal of SIGNALS) process.on(signal, () => process.platform === 'win32' || child.kill(signal))
  child.on('error', (error) => refuse(`${node} does not start: ${error.message}. ${NODE_ADVICE}`))
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code)
    process.removeAllListeners(signal)
    process.kill(process.pid, signal)
  })
}

/** A killed launcher cannot pass that on. A thread watches for it, since the main one may be busy. */
function dieWith(launcher) {
  const watch = `setInterval(() => process.ppid === ${launcher} || process.kill(process.pid, 'SIGKILL'), 50)`
  new Worker(watch, { eval: true }).unref()
}

function run() {
  if (process.env.SPANWIRE_LAUNCHER) dieWith(Number(process.env.SPANWIRE_LAUNCHER))
  delete process.env.SPANWIRE_LAUNCHER
  const entry = new URL('../out/main/cli.cjs', import.meta.url)
  if (!existsSync(entry)) refuse('it has not been built: run `npm run build`.')
  module.enableCompileCache?.()
  require('../out/main/cli.cjs')
}

if (Number(process.versions.napi) < 10) relaunch()
else run()
