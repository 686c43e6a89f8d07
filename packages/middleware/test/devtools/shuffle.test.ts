import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createDevtools } from '../../src/devtools'
import { createTestStore, turn } from '../support/store'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

function sendSix(rule) {
  const devtools = createDevtools()
  const fetch = async () => new Response(null, { status: 204 })
  const { send, actions } = createTestStore({ fetch, plugins: [devtools.plugin] })
  const undo = devtools.addRule(rule)
  const handles = [1, 2, 3, 4, 5, 6].map((number) => send({}, number))
  const landed = () =>
    actions.filter(({ type }) => type === 'X_SUCCESS').map(({ meta }) => meta.arg)
  return { devtools, undo, handles, landed }
}

async function orderWith(rule, time = 1000) {
  const { landed } = sendSix(rule)
  await vi.advanceTimersByTimeAsync(time)
  await turn()
  return landed().join('')
}

test('the seed decides the order in which responses arrive', async () => {
  const orders = []
  for (const seed of [1, 2, 3, 4, 5, 1]) orders.push(await orderWith({ shuffle: true, seed }))
  for (const order of orders) expect([...order].sort().join('')).toBe('123456')
  expect(orders.at(-1)).toBe(orders[0])
  expect(new Set(orders).size).toBe(5)
  expect(await orderWith({ shuffle: true })).toBe(orders[0])
})

test('a number is the longest that a response takes', async () => {
  expect(await orderWith({ shuffle: 50 }, 50)).toHaveLength(6)
  expect((await orderWith({ shuffle: 50_000 }, 50)).length).toBeLessThan(6)
})

test('exactly the responses that were overtaken are stale', async () => {
  const { devtools, landed } = sendSix({ shuffle: true, seed: 2 })
  await vi.advanceTimersByTimeAsync(1000)
  await turn()
  const wasOvertaken = (number) =>
    landed()
      .slice(0, landed().indexOf(number))
      .some((earlier) => earlier > number)
  const stale = devtools.records().map(({ stale }) => stale)
  expect(stale).toEqual([1, 2, 3, 4, 5, 6].map(wasOvertaken))
  expect(stale).toContain(true)
})

test('an abort or removing the rule leaves no timer', async () => {
  const { devtools, undo, handles, landed } = sendSix({ shuffle: true, seed: 7 })
  expect(devtools.rules()[0].label).toBe('shuffle within 1000 ms (seed 7) for every request')
  handles[0].abort()
  undo()
  await Promise.all(handles)
  expect([landed(), vi.getTimerCount()]).toEqual([[2, 3, 4, 5, 6], 0])
})

test.each([
  [{ shuffle: 'yes' }, '"shuffle" must be true or milliseconds'],
  [{ shuffle: true, seed: 0.5 }, '"seed" must be a whole number'],
  [{ delay: 5, seed: 1 }, '"seed" does nothing without shuffle'],
])('a bad rule is explained: %o', (rule, message) => {
  expect(() => createDevtools().addRule(rule)).toThrow(message)
})
