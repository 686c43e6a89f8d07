/* Tags on our own functions, by which test-utils recognises them even in a minified build. */

/** Registered, so that every build and package agrees on it. */
const ROLE = /* @__PURE__ */ Symbol.for('courier.role')

/** The middleware itself, the timer of an attempt's timeout, or the timer that drops unused results. */
export type Role = 'middleware' | 'timeout' | 'garbage collection'

type Tagged = { [ROLE]?: Role }

export function withRole<Callback extends object>(role: Role, callback: Callback): Callback {
  const tagged: Callback & Tagged = callback
  tagged[ROLE] = role
  return tagged
}

export const roleOf = (value: unknown): Role | undefined => (value as Tagged | undefined)?.[ROLE]
