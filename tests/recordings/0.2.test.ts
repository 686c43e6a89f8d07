/* The files beside this one were exported by the release in their name, and must never be edited. */
import { readFileSync } from 'node:fs'
import { createHarness, replayHar } from '@redux-courier/test-utils/vitest'
import { expect, test } from 'vitest'
import { runTestFiles } from '../support/run-test-files'

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')

test('a HAR file of 0.2 replays, entry by entry', async () => {
  const har = read('0.2.har')
  const h = createHarness()
  replayHar(h, har)
  const results = []
  for (const { method, url, postData } of JSON.parse(har).log.entries.map(
    ({ request }) => request,
  )) {
    const request = { method, url, body: postData?.text }
    const { payload, meta } = await h.dispatch({ type: 'X', meta: { request } })
    results.push([meta.status, payload?.kind ?? payload])
  }
  expect(results).toEqual([
    [503, 'http'],
    [200, [expect.stringContaining('費用')]],
    [422, 'http'],
    [200, 'plain'],
    [204, null],
    [undefined, 'network'],
  ])
})

// It is kept as text, since it is meant to fail.
test('a race test of 0.2 finds its race, once it has a reducer', () => {
  const reducer = "(state = [], { type, payload }) => (type === 'SEARCH_SUCCESS' ? payload : state)"
  const races = read('0.2-races.txt').replace(
    'createHarness({})',
    `createHarness({ reducer: ${reducer} })`,
  )
  expect(runTestFiles({ races }).races).toMatch(
    /q=ap arrives before the response to GET \/search\?q=a /,
  )
})
