const { afterEach, beforeEach, describe, expect, jest: timers, test } = require('@jest/globals')
const { asRequest, createHarness, exploreOrders } = require('@redux-courier/test-utils/jest')
const { defineRequest } = require('@redux-courier/middleware')
const toolkit = require('@reduxjs/toolkit')
const matcherCases = require('./matcher-cases.cjs')
const suite = require('./suite.cjs')

afterEach(() => timers.useRealTimers())

describe('real timers', () => suite({ test, createHarness, exploreOrders, pause: 20 }))

describe('fake timers', () => {
  beforeEach(() => void timers.useFakeTimers())
  suite({ test, createHarness, exploreOrders, pause: 5000 })
})

test('the matchers', () => {
  const h = createHarness()
  h.dispatch({ type: 'A', payload: { id: 1 } })
  expect(h).toHaveDispatched([{ type: 'A', payload: { id: expect.any(Number) } }])
  expect(() => expect(h).toHaveDispatched(['B'])).toThrow('The dispatched actions differ.')
})

describe('matcher cases', () =>
  matcherCases({ test, expect, createHarness, defineRequest, toolkit }))

test('an exploration stops before the timeout of its test', async () => {
  const load = asRequest('load', async (name) => name)
  const { gaps } = await exploreOrders({
    setup: () => createHarness(),
    run: () => [...'abcdefghijkl'].forEach((name) => void load(name).catch(() => {})),
    check() {},
    maxRuns: Infinity,
  })
  expect(gaps).toEqual([expect.stringContaining("The test's timeout of 6000 ms")])
}, 6000)

test('MUST FAIL', () => void createHarness().api.get('/unused').reply(200))
