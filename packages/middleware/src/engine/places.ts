/**
 * Where the bundled plugins stand, outermost first, however they are listed. A plugin without a
 * `place` stands at 0. So the cache sees what such a plugin adds to a request, and a write keeps
 * its place in the offline line through a refresh.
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
