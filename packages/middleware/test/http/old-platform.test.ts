import { beforeEach, expect, test, vi } from 'vitest'
import { whenIdle } from '../../src'
import { setUp } from '../support/store'

/** Like React Native's: no body stream, and a signal with none of the newer members. */
async function fetchWithoutStreams(url, init) {
  const response = await fetch(url, { ...init, signal: undefined })
  const bytes = await response.arrayBuffer()
  return {
    ok: response.ok,
    status: response.status,
    headers: response.headers,
    text: async () => Buffer.from(bytes).toString(),
    arrayBuffer: async () => bytes,
    blob: async () => new Blob([bytes]),
  }
}

class OldAbortController {
  signal = Object.assign(new EventTarget(), { aborted: false })
  abort() {
    this.signal.aborted = true
    this.signal.dispatchEvent(new Event('abort'))
  }
}

let store
beforeEach(async () => {
  store = await setUp(
    ({ url, json }) => url === '/hang' || json({ name: '費用' }, url === '/x' ? 200 : 500),
    {
      fetch: fetchWithoutStreams,
    },
  )
  // Node's fetch picks up the globals that it needs when it is first used.
  await store.send()
  for (const name of ['TextDecoder', 'DOMException', 'MessageChannel', 'structuredClone'])
    vi.stubGlobal(name, undefined)
  vi.stubGlobal('AbortController', OldAbortController)
})

test('responses are read', async () => {
  expect(await store.send({ charset: 'utf-8' }).unwrap()).toEqual({ name: '費用' })
  expect((await store.send({ url: '/down' })).payload).toMatchObject({
    kind: 'http',
    body: { name: '費用' },
  })
  expect((await store.send({ responseType: 'blob' }).unwrap()).size).toBe(17)
  expect((await store.send({ responseType: 'arrayBuffer' }).unwrap()).byteLength).toBe(17)
  expect((await store.send({ maxBytes: 5 })).payload.kind).toBe('too-large')
})

test('signals, timeouts and whenIdle work', async () => {
  const controller = new AbortController()
  store.send({ url: '/hang', signal: controller.signal })
  store.send({ url: '/hang', timeout: 1 })
  controller.abort()
  await store.dispatch(whenIdle())
  expect(store.actions.slice(-2).map(({ payload }) => payload.kind)).toEqual(['aborted', 'timeout'])
})
