import { createHarness } from '@redux-courier/test-utils/vitest'
import { expect, onTestFinished, test, vi } from 'vitest'

test('replays the recording', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())

  // YOUR STORE GOES HERE: pass { reducer }, or { store: (probe) => makeStore(probe.enhancer) }.
  // Then add what you expect of h.getState() at the end.
  const h = createHarness({})

  const reply1_1 = h.hold('POST', '/retry')
  const reply1_2 = h.hold('POST', '/retry')
  const reply1 = h.hold('POST', '/retry')
  const request1 = h.dispatch({
    type: '`${process.exit(1)}` \'"\\ */ \n\u2028 費用',
    payload: '/retry',
    meta: {
      request: {
        method: 'POST',
        url: h.baseUrl + '/retry',
        body: { AWKWARD: '`${process.exit(1)}` \'"\\ */ \n\u2028 費用' },
        retry: { limit: 2, delay: () => 0, methods: ['POST'], statuses: [503] },
      },
    },
  })
  await reply1_1.reply(503)
  await vi.advanceTimersByTimeAsync(0)
  await reply1_2.fail()
  await vi.advanceTimersByTimeAsync(0)

  await reply1.reply(201, {
    name: 'Lunch',
    ['__proto__']: { a: 1 },
    odd: '`${process.exit(1)}` \'"\\ */ \n\u2028 費用',
  })
  expect((await request1).payload).toEqual({
    name: 'Lunch',
    ['__proto__']: { a: 1 },
    odd: '`${process.exit(1)}` \'"\\ */ \n\u2028 費用',
  })

  const reply2 = h.hold('GET', '/race?token=[redacted]')
  const request2 = h.dispatch({
    type: 'X',
    payload: '/race',
    meta: { request: { url: h.baseUrl + '/race?token=[redacted]', retry: false } },
  })

  const reply3 = h.hold('GET', '/race?token=[redacted]')
  const request3 = h.dispatch({
    type: 'X',
    payload: '/race',
    meta: { request: { url: h.baseUrl + '/race?token=[redacted]', retry: false } },
  })

  await reply3.reply(200, '"new"', { 'content-type': 'application/json' })
  expect((await request3).payload).toEqual('new')

  await reply2.reply(404, { message: 'Gone' })
  expect((await request2).payload).toMatchObject({
    kind: 'http',
    status: 404,
    body: { message: 'Gone' },
  })

  h.hold('GET', '/old')
  const request4 = h.dispatch({
    type: 'X',
    payload: '/old',
    meta: { request: { url: h.baseUrl + '/old', key: 'search', retry: false } },
  })

  h.hold('GET', '/queued')
  const request5 = h.dispatch({
    type: 'X',
    payload: '/queued',
    meta: { request: { url: h.baseUrl + '/queued', key: 'search', retry: false } },
  })

  request5.abort()
  expect((await request5).payload).toMatchObject({ kind: 'aborted' })

  request4.abort()
  expect((await request4).payload).toMatchObject({ kind: 'aborted' })

  const reply6 = h.hold('GET', '/new')
  const request6 = h.dispatch({
    type: 'X',
    payload: '/new',
    meta: {
      request: {
        url: h.baseUrl + '/new',
        key: 'search',
        types: { started: 'X_STARTED', success: 'FOUND' },
        retry: false,
      },
    },
  })

  h.hold('GET', '/backoff')
  const request7 = h.dispatch({
    type: 'X',
    payload: '/backoff',
    meta: {
      request: {
        url: h.baseUrl + '/backoff',
        retry: false,
        ok: ({ status }) => status === 500,
      },
    },
  })

  const reply8_1 = h.hold('GET', '/stall')
  h.hold('GET', '/stall')
  const request8 = h.dispatch({
    type: 'X',
    payload: '/stall',
    meta: {
      request: {
        url: h.baseUrl + '/stall',
        timeout: 20,
        retry: { limit: 1, delay: () => 0, methods: ['GET'], statuses: [] },
      },
    },
  })
  await reply8_1.fail()
  await vi.advanceTimersByTimeAsync(0)

  h.hold('GET', '/stall2')
  const request9 = h.dispatch({
    type: 'X',
    payload: '/stall2',
    meta: { request: { url: h.baseUrl + '/stall2', timeout: 10, retry: false } },
  })

  await reply6.reply(204, null)
  expect((await request6).payload).toEqual(null)

  await vi.advanceTimersByTimeAsync(10)
  expect((await request9).payload).toMatchObject({ kind: 'timeout' })

  await vi.advanceTimersByTimeAsync(10)
  expect((await request8).payload).toMatchObject({ kind: 'timeout' })

  request7.abort()
  expect((await request7).payload).toMatchObject({ kind: 'aborted' })

  const reply10 = h.hold('GET', '/odd')
  const request10 = h.dispatch({
    type: 'X',
    payload: '/odd',
    meta: { request: { url: h.baseUrl + '/odd', retry: false } },
  })

  await reply10.reply(200, '{ not JSON', { 'content-type': 'application/json' })
  expect((await request10).payload).toMatchObject({ kind: 'parse', status: 200 })

  const reply11 = h.hold('GET', '/odd')
  const request11 = h.dispatch({
    type: 'X',
    payload: '/odd',
    meta: { request: { url: h.baseUrl + '/odd', retry: false, maxBytes: 0 } },
  })

  await reply11.reply(200, '{}', { 'content-type': 'application/json' })
  expect((await request11).payload).toMatchObject({ kind: 'too-large', status: 200 })

  const reply12 = h.hold('GET', '/odd')
  const request12 = h.dispatch({
    type: 'X',
    payload: '/odd',
    meta: { request: { url: h.baseUrl + '/odd', retry: false, ok: () => false } },
  })

  await reply12.reply(200, '"<!doctype html>"', { 'content-type': 'application/json' })
  expect((await request12).payload).toMatchObject({
    kind: 'http',
    status: 200,
    body: '<!doctype html>',
  })

  const reply13 = h.hold('GET', '/odd')
  // The app's schema or transform is not recorded. Dispatch your own action here to run it.
  const request13 = h.dispatch({
    type: 'X',
    payload: '/odd',
    meta: {
      request: {
        url: h.baseUrl + '/odd',
        retry: false,
        transform: () => {
          throw new Error('as recorded')
        },
      },
    },
  })

  await reply13.reply(200, '"<!doctype html>"', { 'content-type': 'application/json' })
  expect((await request13).payload).toMatchObject({ kind: 'invalid', status: 200 })

  const reply14 = h.hold('GET', '/odd')
  const request14 = h.dispatch({
    type: 'X',
    payload: '/odd',
    meta: { request: { url: h.baseUrl + '/odd', retry: false } },
  })

  await reply14.reply(200, '"[Blob, 15 bytes]"', { 'content-type': 'application/json' })
  expect((await request14).payload).toEqual('[Blob, 15 bytes]')

  const reply15 = h.hold('GET', '/missing')
  // The app's schema or transform is not recorded. Dispatch your own action here to run it.
  const request15 = h.dispatch({
    type: 'X',
    payload: '/missing',
    meta: {
      request: {
        url: h.baseUrl + '/missing',
        retry: false,
        ok: ({ status }) => status === 404,
      },
    },
  })

  await reply15.reply(404, [1])
  expect((await request15).payload).toEqual([1])

  const reply16 = h.hold('GET', '/broken')
  const request16 = h.dispatch({
    type: 'X',
    payload: '/broken',
    meta: { request: { url: h.baseUrl + '/broken', retry: false } },
  })

  await reply16.fail()
  expect((await request16).payload).toMatchObject({ kind: 'network' })

  const request17 = h.dispatch({
    type: 'X',
    payload: '/:id',
    meta: {
      request: {
        url: h.baseUrl + '/:id',
        retry: false,
        headers: () => {
          throw new Error('as recorded')
        },
      },
    },
  })

  expect((await request17).payload).toMatchObject({ kind: 'setup' })

  expect(h).toHaveDispatchedInOrder([
    '`${process.exit(1)}` \'"\\ */ \n\u2028 費用_STARTED',
    '`${process.exit(1)}` \'"\\ */ \n\u2028 費用_SUCCESS',
    'X_STARTED',
    'X_STARTED',
    'X_SUCCESS',
    'X_FAILURE',
    'X_STARTED',
    'X_STARTED',
    'X_FAILURE',
    'X_FAILURE',
    'X_STARTED',
    'X_STARTED',
    'X_STARTED',
    'X_STARTED',
    'FOUND',
    'X_FAILURE',
    'X_FAILURE',
    'X_FAILURE',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_SUCCESS',
    'X_STARTED',
    'X_SUCCESS',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_FAILURE',
  ])
})
