import { expect, test, vi } from 'vitest'
import { progressPlugin } from '../../src'
import { createTestStore, turn } from '../support/store'

test('an upload that is aborted while a hook waits is not sent', async () => {
  const opened = vi.fn()
  vi.stubGlobal('XMLHttpRequest', opened)
  const fetch = vi.spyOn(globalThis, 'fetch')
  let proceed
  const waiting = () => ({
    exchange: (_, next) => new Promise((resolve) => (proceed = resolve)).then(() => next()),
  })
  const { send } = createTestStore({ plugins: [waiting, progressPlugin()] })
  const handle = send({ method: 'POST', body: 'a', progress: true })
  handle.abort()
  proceed()
  await turn()
  expect((await handle).payload.kind).toBe('aborted')
  expect([opened.mock.calls, fetch.mock.calls]).toEqual([[], []])
})

test('a download never passes its total, and reports each byte once', async () => {
  // From another origin, a browser shows the compressed length and hides `Content-Encoding`.
  const fetch = async () => new Response('a'.repeat(3000), { headers: { 'content-length': '48' } })
  const { send, actions } = createTestStore({ fetch, plugins: [progressPlugin()] })
  await send({ progress: true })
  const progress = actions.filter(({ type }) => type === 'X_PROGRESS')
  expect(progress.map(({ payload }) => payload)).toEqual([{ direction: 'download', loaded: 3000 }])
})
