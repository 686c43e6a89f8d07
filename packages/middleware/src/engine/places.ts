/**
 * The order of the bundled plugins, outermost first, however the app lists them. A plugin without
 * a `place` has 0. This way the cache sees what such a plugin adds to a request, and a write keeps
 * its position in the offline queue during a token refresh.
 */
export const PLACES = {
  progress: -100,
  outbox: 100,
  offline: 200,
  watch: 300,
  stream: 400,
  cache: 500,
  auth: 600,
  devtools: 700,
} as const
