import { describe, expect, test, vi } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'
import { messageOf } from '../support/app'

/** Far more orders than any test has time for. */
const endless = (onRun = () => {}) => ({
  setup: () => (onRun(), createHarness()),
  respond: () => ({}),
  run: () => [...'abcdefghijkl'].forEach((name) => void fetch(`/${name}`).catch(() => {})),
  check() {},
  maxRuns: Infinity,
})

test('it stops before the timeout of its test, and says so', { timeout: 6000 }, async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { runs, gaps } = await exploreOrders(endless())
  expect(gaps).toEqual([
    `The test's timeout of 6000 ms left time for only ${runs} of the orders. Give the test a longer one.`,
  ])
})

describe('an exploration that its test does not await', () => {
  const nockFetch = fetch
  let [runs, outcome] = [0, undefined]

  test('is under way when that test ends', () =>
    new Promise((resolve) => {
      outcome = messageOf(exploreOrders(endless(() => ++runs === 3 && resolve())))
    }))

  test('has stopped and cleaned up before the next one starts', async () => {
    const before = runs
    expect(fetch).toBe(nockFetch)
    expect(await outcome).toContain('its test had ended. Await it')
    expect(runs).toBe(before)
  })
})
