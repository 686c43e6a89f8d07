import { createRequire } from 'node:module'
import { defineRequest } from '@redux-courier/middleware'
import * as toolkit from '@reduxjs/toolkit'
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

const require = createRequire(import.meta.url)
const matcherCases = require('./matcher-cases.cjs')
const suite = require('./suite.cjs')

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

describe('matcher cases', () =>
  matcherCases({ test, expect, createHarness, defineRequest, toolkit }))

test('MUST FAIL', () => void createHarness().api.get('/unused').reply(200))
