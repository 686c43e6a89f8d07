import { createDevtools } from '@redux-courier/middleware/devtools'

/** One recorder for every store of this tab. A write's `key` is no secret, so it is not redacted. */
export const devtools = createDevtools({ limit: 5000, reveal: ['key'] })

/** Bypasses the recorder and its fault rules, which must not disturb a scripted scenario. */
export const unrecordedFetch = fetch.bind(globalThis)

// The requests of the four implementations that do not use the middleware are recorded too.
devtools.recordNetwork()
