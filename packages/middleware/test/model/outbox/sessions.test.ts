/* Seeded sessions with outages, proxies, login redirects, 409s, reloads and hidden tabs. */
import { expect, test } from 'vitest'
import { withBrowserGlobals } from './browser'
import { runSession } from './session'

const SESSIONS = 300

const runSessions = (count, options?) =>
  withBrowserGlobals(async () => {
    const results = []
    for (let seed = 1; seed <= count; seed++) {
      results.push({ seed, ...(await runSession(seed, options)) })
    }
    return results
  })

test(
  'every stored write is applied once, refused by the API, discarded or still stored',
  { timeout: 0 },
  async () => {
    const results = await runSessions(SESSIONS)
    // `run.ts` prints the trace of a seed.
    expect(results.filter(({ violations }) => violations.length > 0)).toEqual([])
    for (const name of ['applied', 'failed', 'takenOver']) {
      expect(results.filter(({ counts }) => counts[name] > 0).length, name).toBeGreaterThan(5)
    }
  },
)

const removes = (statuses) => ({
  classify: ({ status }) => (statuses.includes(status) ? 'remove' : undefined),
})

test.each([
  ['removes a write after a gateway error', removes([502, 503, 504]), 'API has not decided'],
  ['trusts any 404', removes([404]), 'is removed, though'],
  ['sends no key of its own', { header: 'X-Other' }, 'succeeds without being applied'],
])('the model catches an outbox that %s', async (_, outboxOptions, violation) => {
  const results = await runSessions(60, { outboxOptions })
  expect(results.flatMap(({ violations }) => violations).join()).toContain(violation)
})
