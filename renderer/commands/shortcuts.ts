import { type Command, COMMANDS } from '../../src/commands.ts'

type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>

export const isMac = (): boolean => navigator.userAgent.includes('Mac')

function matches(shortcut: string | undefined, event: Keystroke): boolean {
  if (!shortcut) return false
  const parts = shortcut.split('+')
  const name = parts.at(-1)!.replace('Plus', '+')
  // On a Cyrillic or Greek keyboard a letter is known by its place.
  const key =
    /^\p{L}$/u.test(event.key) && !/\p{Script=Latin}/u.test(event.key) ? event.code.slice(3) : event.key
  // Which signs need Shift depends on the keyboard.
  const isSign = /^[^A-Z]$/.test(name)
  return (
    key.toLowerCase() === name.toLowerCase() &&
    (event.ctrlKey || event.metaKey) === parts.includes('CmdOrCtrl') &&
    (isSign || (event.shiftKey === parts.includes('Shift') && !event.altKey))
  )
}

/** The command that a keystroke calls. While the user is `typing`, a field keeps all the keys it can use. */
export function commandForKey(event: Keystroke, typing: boolean): (typeof COMMANDS)[number] | undefined {
  const command = COMMANDS.find(({ shortcut, alias }) => matches(shortcut, event) || matches(alias, event))
  // Windows reports AltGr as Ctrl and Alt.
  const isText = event.altKey || (!event.ctrlKey && !event.metaKey && !/^F\d/.test(event.key))
  return command?.role || (typing && (isText || command?.editsText)) ? undefined : command
}

export function shortcutText({ shortcut }: Pick<Command, 'shortcut'>): string | undefined {
  return isMac()
    ? shortcut?.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧')
    : shortcut?.replace('CmdOrCtrl', 'Ctrl')
}
