import { createDevtools } from '@redux-courier/middleware/devtools'

/** One recorder for every store of this tab. */
export const devtools = createDevtools({ limit: 5000 })

/** Bypasses the recorder and its fault rules, which must not disturb a scripted scenario. */
export const unrecordedFetch = fetch.bind(globalThis)

// The requests of the four implementations that do not use the middleware are recorded too.
devtools.recordNetwork()
