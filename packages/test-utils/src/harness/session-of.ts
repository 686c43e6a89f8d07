import type { Session } from './session'

/** A registered symbol, so that each entry and build of this package accepts the others' harnesses. */
export const SESSION = Symbol.for('@redux-courier/test-utils/session')

export function sessionOf(harness: unknown, caller: string): Session {
  const session = (Object(harness) as { [SESSION]?: Session })[SESSION]
  if (!session) throw new TypeError(`${caller} needs a harness from createHarness().`)
  return session
}
