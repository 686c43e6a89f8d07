/* What is given as the `fetch` option, rightly or not. */
import axios from 'axios'
import ky from 'ky'
import ky1 from 'ky-1'
import { expect, test, vi } from 'vitest'
import { setUp } from '../support/store'
import { refusalOf } from '../support/requests'

const retry = { limit: 2, delay: () => 0 }

test.each([
  ['ky 1', ky1],
  ['ky 2', ky],
])('an error of %s that carries a Response is that response', async (_, fetch) => {
  const { send, server } = await setUp(({ json }) => json({ field: 'title' }, 422), { fetch })
  const { payload } = await send({ retry })
  expect(payload).toMatchObject({ kind: 'http', status: 422, body: { field: 'title' } })
  expect(server.exchanges).toHaveLength(1)
})

test.each([
  ['axios', axios],
  ['an instance of axios', axios.create()],
])('%s is refused before it sends anything, with the advice to use run', async (_, fetch) => {
  expect(await refusalOf({ method: 'POST', body: { a: 1 }, fetch })).toContain('use run')
})

test.each([{ ok: true, json: async () => ({}) }, undefined])(
  'a stub that gives %o is a setup failure, and is not retried',
  async (value) => {
    const fetch = vi.fn(async () => value)
    expect(await refusalOf({ fetch, retry })).toContain('has to resolve with a Response')
    expect(fetch).toHaveBeenCalledOnce()
  },
)

test('a platform without fetch is told of the option', async () => {
  vi.stubGlobal('fetch', undefined)
  expect(await refusalOf({})).toContain('there is no global fetch; give the middleware one')
})

test('a relative URL in Node is told of baseUrl', async () => {
  expect(await refusalOf({ retry }, { baseUrl: undefined })).toContain('baseUrl')
})
