import { describe, expect, test, vi } from 'vitest'
import { exploreOrders } from '../../src/vitest'
import { BUG_NAMES, plant, SEEDS, START_UP_SIZES } from '../support/planted-bugs'
import { failureOf } from '../support/race'

describe.each(BUG_NAMES)('%s', { timeout: 300_000 }, (name) => {
  test.each(START_UP_SIZES)('is found within 100 runs behind %i requests', async (size) => {
    const flow = plant(name, { startUpRequests: size })
    for (const seed of SEEDS) {
      const { runs, departures } = await failureOf({ ...flow, seed })
      expect(runs).toBeLessThanOrEqual(100)
      expect(departures.join()).not.toContain('/widgets')
    }
  })

  // The benchmark tries the fixed versions at every size and seed.
  test.each([0, 12])('does not fail once it is fixed, behind %i requests', async (size) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const flow = plant(name, { startUpRequests: size, isFixed: true })
    const { exhaustive } = await exploreOrders({ ...flow, maxRuns: size ? 100 : 500 })
    expect(exhaustive).toBe(size === 0)
  })
})

test('the report sums up the start-up, and its replay fails in the same way', async () => {
  const flow = plant('a wrong rollback', { startUpRequests: 24 })
  const error = await failureOf(flow)
  expect(error.timeline).toMatchInlineSnapshot(`
    [
      "the app sends GET /widgets/0, GET /widgets/1, GET /widgets/2, GET /widgets/3, GET /widgets/4 and 19 more",
      "24 requests from the start of the flow get their responses, in order",
      "the user does "like a", and the app sends PUT /likes/a",
      "the user does "like b", and the app sends PUT /likes/b",
      "PUT /likes/a gets an injected 500",
      "PUT /likes/b gets 200",
    ]
  `)
  expect((await failureOf({ ...flow, replay: error.replay })).message).toBe(error.message)
})
