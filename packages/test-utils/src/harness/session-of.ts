import type { Session } from './session'

/** Registered, so that every entry and build of this package knows the harnesses of the others. */
export const SESSION = Symbol.for('@redux-courier/test-utils/session')

export function sessionOf(harness: unknown, caller: string): Session {
  const session = (Object(harness) as { [SESSION]?: Session })[SESSION]
  if (!session) throw new TypeError(`${caller} needs a harness from createHarness().`)
  return session
}
