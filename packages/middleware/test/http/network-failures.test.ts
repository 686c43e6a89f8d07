import axios from 'axios'
import ky from 'ky'
import { describe, expect, test } from 'vitest'
import { authPlugin } from '../../src'
import { setUp } from '../support/store'

const redirectTo =
  (location) =>
  ({ response }) =>
    response.writeHead(302, { location }).end()

describe('a network failure names its cause', () => {
  test.each([
    ['a redirect loop', redirectTo('/x'), {}, /redirect count exceeded$/],
    ['a forbidden redirect', redirectTo('/y'), { init: { redirect: 'error' } }, /redirect$/],
    ['a broken redirect', redirectTo('http://['), {}, /redirect to an invalid URL$/],
    ['a closed socket', ({ response }) => response.destroy(), {}, /other side closed$/],
    ['a server that is not HTTP', ({ response }) => response.socket.end('SSH-2\r\n'), {}, /HTTP/],
    [
      'a body that is not the gzip it claims to be',
      ({ response }) => response.writeHead(200, { 'content-encoding': 'gzip' }).end('plain text'),
      {},
      /incorrect header check$/,
    ],
  ])('%s', async (_, handle, spec, cause) => {
    const { send } = await setUp(handle)
    expect((await send(spec)).payload).toMatchObject({
      kind: 'network',
      message: expect.stringMatching(cause),
    })
  })

  describe.each([
    ['fetch', (url) => ({ url })],
    ['ky', (url) => ({ url: '', run: () => ky(url, { retry: 0 }) })],
    ['axios', (url) => ({ url: '', run: () => axios(url, { proxy: false }) })],
  ])('with %s', (_, specFor) => {
    test('a redirect loop', async () => {
      const { send, server } = await setUp(redirectTo('/x'))
      expect((await send(specFor(server.url))).payload).toMatchObject({
        kind: 'network',
        message: expect.stringMatching(/redirect/),
      })
    })

    test('a failed TLS handshake', async () => {
      const { send, server } = await setUp()
      expect((await send(specFor(server.url.replace('http', 'https')))).payload).toMatchObject({
        kind: 'network',
        message: expect.stringMatching(/SSL|EPROTO/),
      })
    })
  })
})

test("a custom fetch's own timeout is a timeout", async () => {
  const { send } = await setUp(undefined, { fetch: ky.create({ timeout: 20, retry: 0 }) })
  expect((await send()).payload.kind).toBe('timeout')
})

describe('what plugins learn from an outcome', () => {
  async function outcomeOf(handle, specFor, plugins = []) {
    let outcome
    const spy = () => ({ send: async (_, next) => (outcome = await next()) })
    const { send, server } = await setUp(handle, { plugins: [spy, ...plugins] })
    await send(specFor(server.url))
    return outcome
  }
  const movedAndGone = (exchange) =>
    exchange.url === '/moved' ? redirectTo('/gone')(exchange) : exchange.json({}, 404)

  test.each([
    ['fetch', (url) => ({ url })],
    ['ky', (url) => ({ url: '', run: () => ky(url) })],
    ['axios', (url) => ({ url: '', run: () => axios(url, { proxy: false }) })],
  ])('that %s followed a redirect', async (_, specFor) => {
    const moved = await outcomeOf(movedAndGone, (url) => specFor(`${url}/moved`))
    const direct = await outcomeOf(movedAndGone, (url) => specFor(`${url}/gone`))
    expect([moved.redirected, direct.redirected]).toEqual([true, undefined])
  })

  test.each([true, false])('that the session expired, if refresh returns %s', async (result) => {
    const auth = authPlugin({ refresh: () => result, when: ({ status }) => status === 419 })
    const outcomeFor = (status) =>
      outcomeOf(
        ({ json }) => json({}, status),
        () => ({}),
        [auth],
      )
    expect((await outcomeFor(419)).expired).toBe(true)
    expect((await outcomeFor(403)).expired).toBeUndefined()
  })
})
