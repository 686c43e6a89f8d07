/* The files beside this one were exported by the release in their name, and must never be edited. */
import { readFileSync } from 'node:fs'
import { createHarness, replayHar } from '@redux-courier/test-utils/vitest'
import { expect, test } from 'vitest'

test('a HAR file of 0.1 replays, entry by entry', async () => {
  const har = readFileSync(new URL('0.1.har', import.meta.url), 'utf8')
  const h = createHarness()
  replayHar(h, har)
  const results = []
  for (const { request } of JSON.parse(har).log.entries) {
    const { payload, meta } = await h.dispatch({ type: 'X', meta: { request: toSpec(request) } })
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

const toSpec = ({ method, url, postData }) => ({ method, url, body: postData?.text })
