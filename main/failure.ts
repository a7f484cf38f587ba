import { ApiError, type Failure } from '../src/api.ts'
import { InputError } from '../src/board/inputError.ts'

/** What went wrong, in a form that is fit to show and can pass between threads and processes. */
export function failureOf(error: unknown): Failure {
  if (error instanceof ApiError) return { code: error.code, message: error.message }
  if (error instanceof InputError) return { code: 'input', message: error.message }
  const cause = error instanceof Error ? error.message : String(error)
  return { code: 'internal', message: `Spanwire met a fault of its own: ${cause}` }
}

export function errorOf({ code, message }: Failure): ApiError {
  return new ApiError(code, message)
}

/** The code of a system or SQLite error, such as `ENOENT`; otherwise empty. */
export function codeOf(error: unknown): string {
  return String(Object(error).code ?? '')
}
