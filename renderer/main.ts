import '@fontsource-variable/inter/wght.css'
import './ui/theme.css'
import './ui/base.css'
import { mount } from 'svelte'
import { connect } from './client/connect.ts'
import { actionsOf } from './commands/actions.ts'
import { openFile } from './commands/files.ts'
import Window from './shell/Window.svelte'
import { App } from './state/app.svelte.ts'
import { Preferences } from './state/preferences.svelte.ts'
import { messageOf } from './ui/messageOf.ts'

async function start(): Promise<void> {
  const client = await connect()
  // With no database there are no settings, and the host says why.
  const [host, settings] = await Promise.all([client.hostInfo(), client.getSettings().catch(() => ({}))])
  const app = new App(client, host, new Preferences(client, settings), actionsOf)
  client.subscribe((event) => app.handle(event))
  // A reloaded window comes back to its design.
  const session = sessionStorage.getItem('session')
  if (session) await app.openSession(session)
  mount(Window, { target: document.body, props: { app } })
  const { openFile: file } = host
  if (file) await app.toasts.attempt(() => openFile(app, file))
}

start().catch((error) => {
  document.body.className = 'section'
  document.body.textContent = `Spanwire could not start: ${messageOf(error)}`
})
