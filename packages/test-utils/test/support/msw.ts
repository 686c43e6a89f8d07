import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished } from 'vitest'
import { startServer } from '../../../middleware/test/support/server'

const read = async (url) => (await fetch(url)).text()

/** Starts msw, then gets `createHarness`, and uses both on one origin. */
export async function shareAnOrigin(load) {
  const { url: baseUrl } = await startServer(({ json }) => json('real'))
  const server = setupServer(http.get(`${baseUrl}/me`, () => HttpResponse.text('msw')))
  server.listen({ onUnhandledRequest: 'bypass' })
  onTestFinished(() => server.close())
  const createHarness = await load()
  expect(await read(`${baseUrl}/me`)).toBe('msw')

  const h = createHarness({ baseUrl })
  h.api.get('/orders').reply(200, 'nock')
  expect(await read(`${baseUrl}/orders`)).toBe('nock')
  await h.dispose()
  expect(await read(`${baseUrl}/me`)).toBe('msw')
  return { server, createHarness }
}
