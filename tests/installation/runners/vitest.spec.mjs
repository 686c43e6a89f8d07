import { createRequire } from 'node:module'
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

const suite = createRequire(import.meta.url)('./suite.cjs')

afterEach(() => vi.useRealTimers())

describe('real timers', () => suite({ test, createHarness, exploreOrders, pause: 20 }))

describe('fake timers', () => {
  beforeEach(() => void vi.useFakeTimers())
  suite({ test, createHarness, exploreOrders, pause: 5000 })
})

test('the matchers', () => {
  const h = createHarness()
  h.dispatch({ type: 'A', payload: { id: 1 } })
  expect(h).toHaveDispatched([{ type: 'A', payload: { id: expect.any(Number) } }])
  expect(() => expect(h).toHaveDispatched(['B'])).toThrow('The dispatched actions differ.')
})

test('MUST FAIL', () => void createHarness().api.get('/unused').reply(200))
