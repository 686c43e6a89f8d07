/* The verdict depends neither on the names in the code nor on the folder that it is in. */
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'
import * as source from '../support/bundled-app'

const folder = mkdtempSync(join(tmpdir(), 'courier-minified-'))
let minified

beforeAll(async () => {
  const outfile = join(folder, 'node_modules/app/dist/index.cjs')
  const entry = fileURLToPath(new URL('../support/bundled-app.ts', import.meta.url))
  await build({ entryPoints: [entry], outfile, bundle: true, minify: true, platform: 'node' })
  minified = createRequire(import.meta.url)(outfile)
})
afterAll(() => rmSync(folder, { recursive: true }))

function verdictOf({ createApp }, method) {
  let app
  return exploreOrders({
    setup: () => createHarness({ store: ({ baseUrl }) => (app = createApp(baseUrl)).store }),
    respond: ({ path, params }) => ({ body: [params.q ?? path] }),
    steps: { first: () => app[method]('a'), second: () => app[method]('b') },
    check(h) {
      const { q } = h.requests.at(-1).params
      if (q) expect(h.getState().found).toEqual([q])
    },
    timeout: 20_000,
  }).then(
    ({ runs, gaps }) => ({ runs, gaps }),
    ({ departures, replay }) => ({ departures, replay }),
  )
}

test.each([
  ["RTK Query's timers", 'glanceAt', { runs: 3, gaps: [] }],
  ["the middleware's timeout", 'search', { replay: 's2 2 1' }],
  ['a throttle that reads the date', 'throttledSearch', { replay: 's1 s2:late 2 1' }],
])('%s', async (_, method, expected) => {
  const verdict = await verdictOf(source, method)
  expect(verdict).toMatchObject(expected)
  expect(await verdictOf(minified, method)).toEqual(verdict)
})
