export function isTextField(element: EventTarget | null): boolean {
  return (
    element instanceof Element &&
    element.matches('select, textarea, input:not([type=checkbox], [type=radio], [type=color])')
  )
}

export function focusCanvas(): void {
  document.querySelector<HTMLElement>('[role=application]')?.focus()
}

/** A field takes what was typed in it when it is left, and the native menu and quitting do not leave it. */
export function commitTyping(): void {
  const field = document.activeElement
  if (!(field instanceof HTMLElement) || !isTextField(field)) return
  field.blur()
  focusCanvas()
}
