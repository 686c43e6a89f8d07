import { afterEach, expect, test, vi } from 'vitest'
import { interceptCalls } from '../../src/network/as-request'
import { asRequest, createHarness } from '../../src/vitest'
import { messageOf, reducer } from '../support/app'

afterEach(() => vi.useRealTimers())

const slowly = (value) => new Promise((resolve) => setTimeout(resolve, 20, value))

test('outside a harness it just calls the function, which stays a spy', () => {
  const promise = Promise.resolve()
  const sdk = {
    get: asRequest(
      'get',
      vi.fn(() => promise),
    ),
  }
  expect(sdk.get(1, 2)).toBe(promise)
  expect(sdk.get).toHaveBeenCalledWith(1, 2)
  expect(sdk.get.mock.contexts[0]).toBe(sdk)
})

test.each(['real', 'fake'])(
  'a harness lists a call and waits for it: %s timers',
  async (timers) => {
    if (timers === 'fake') vi.useFakeTimers()
    const getUser = asRequest('getUser', (id) => slowly({ id }))
    const h = createHarness({ reducer })
    h.dispatch((dispatch) => void getUser(7).then((payload) => dispatch({ type: 'GOT', payload })))
    await h.settle()
    expect(h.getState()).toEqual({ id: 7 })
    expect(h.requests).toMatchObject([{ method: 'CALL', path: 'getUser', body: [7] }])
  },
)

test("the function's own error reaches the app", async () => {
  const error = new Error('refused')
  createHarness()
  await expect(asRequest('save', () => Promise.reject(error))()).rejects.toBe(error)
})

test('a call that never ends is named without its secrets, and aborted by dispose()', async () => {
  const h = createHarness()
  const outcome = messageOf(asRequest('signIn', () => new Promise(() => {}))({ password: 'x' }))
  expect(await messageOf(h.settle({ timeout: 20 }))).toContain(
    "signIn({ password: '[redacted]' }), whose promise has not settled",
  )
  await h.dispose()
  expect(await outcome).toContain('The harness was disposed of')
})

test('an interceptor sees calls without a harness, until it is removed', async () => {
  const double = asRequest('double', async (n) => n * 2)
  const remove = interceptCalls(async (call, proceed) => [call, await proceed()])
  expect(await double(2)).toEqual([{ name: 'double', args: [2] }, 4])
  remove()
  expect(await double(2)).toBe(4)
})

test('a missing name is refused', () => {
  expect(() => asRequest(async () => {})).toThrow('asRequest takes a name and an async function')
})
