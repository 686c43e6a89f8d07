/* The installed nock and msw share their interceptor in the way that the adapter expects. */
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { askMsw, isInterceptedFetch, isMswRunning } from '../../src/adapters/interceptors'
import { fetchBeforeNock } from '../../src/adapters/nock'
import { unwrapped } from '../../src/adapters/unwrapped'
import { isNodeFetch } from '../../src/context/platform'

test("Node's fetch, nock's and a stub are told apart", () => {
  const all = [fetchBeforeNock, fetch, vi.fn()]
  expect(all.map(isNodeFetch)).toEqual([true, false, false])
  expect(all.map(isInterceptedFetch)).toEqual([false, true, false])
})

test('the class behind a wrapped global makes the same objects', () => {
  expect(unwrapped(Response)).not.toBe(Response)
  expect(new (unwrapped(Response))()).toBeInstanceOf(Response)
})

test.each(['bypass', 'error'])('msw is asked past nock, under %s', async (onUnhandledRequest) => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const server = setupServer(
    http.get('https://msw.test/me', () => HttpResponse.text('Ann')),
    http.get('https://msw.test/down', () => HttpResponse.error()),
  )
  const ask = (path) => askMsw(new Request(`https://msw.test${path}`))
  expect(isMswRunning()).toBe(false)
  server.listen({ onUnhandledRequest })
  onTestFinished(() => server.close())

  expect(isMswRunning()).toBe(true)
  expect(await (await ask('/me')).text()).toBe('Ann')
  expect((await ask('/down')).type).toBe('error')
  expect(await ask('/unknown')).toBeUndefined()
})
