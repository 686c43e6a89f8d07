import { afterEach, expect, test, vi } from 'vitest'
import { createTestStore, turn } from '../support/store'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

const SERVER_TIME = 'Sun, 06 Nov 1994 08:49:37 GMT'
const OWN_DELAY = 7

/** How long a request waits after a 503 with these headers, on a clock that is `skew` ms off. */
async function waitFor(headers, skew = 0) {
  vi.useFakeTimers({ now: Date.parse(SERVER_TIME) + skew })
  const times = []
  const fetch = async () => {
    times.push(Date.now())
    return new Response(null, times.length > 1 ? {} : { status: 503, headers })
  }
  const handle = createTestStore({ fetch }).send({ retry: { delay: () => OWN_DELAY } })
  await turn()
  await vi.advanceTimersToNextTimerAsync()
  await handle.unwrap()
  return times[1] - times[0]
}

test.each([-120_000, 0, 120_000])('a date counts from Date, on a clock %i ms off', async (skew) => {
  const headers = { date: SERVER_TIME, 'retry-after': 'Sun, 06 Nov 1994 08:49:39 GMT' }
  expect(await waitFor(headers, skew)).toBe(2000)
})

test.each([
  'Sun, 06 Nov 1994 08:49:39 GMT',
  'Sunday, 06-Nov-94 08:49:39 GMT',
  'Sun Nov  6 08:49:39 1994',
])('%s is in GMT, wherever the user is', async (date) => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  expect(await waitFor({ 'retry-after': date })).toBe(2000)
})

test.each(['soon', '-1', 'wait 2030', 'Sun, 06 Nov 1994 08:00:00 GMT'])(
  '%s asks for nothing, so the policy decides',
  async (value) => {
    expect(await waitFor({ 'retry-after': value })).toBe(OWN_DELAY)
  },
)
