import { createHarness } from '@redux-courier/test-utils/vitest'
import { expect, onTestFinished, test, vi } from 'vitest'

test('replays the recording', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())

  // YOUR STORE GOES HERE: pass { reducer }, or { store: (probe) => makeStore(probe.enhancer) }.
  // Then add what you expect of h.getState() at the end.
  const h = createHarness({})

  const reply1_1 = h.hold(
    'GET',
    '/list?filter[q]=%60%24%7Bprocess.exit(1)%7D%60%20%27%22%5C%20*%2F%20%0A%E2%80%A8%20%E8%B2%BB%E7%94%A8',
  )
  const reply1 = h.hold(
    'GET',
    '/list?filter[q]=%60%24%7Bprocess.exit(1)%7D%60%20%27%22%5C%20*%2F%20%0A%E2%80%A8%20%E8%B2%BB%E7%94%A8',
  )
  const request1 = h.dispatch({
    type: 'X',
    payload: '/list',
    meta: {
      request: {
        url:
          h.baseUrl +
          '/list?filter[q]=%60%24%7Bprocess.exit(1)%7D%60%20%27%22%5C%20*%2F%20%0A%E2%80%A8%20%E8%B2%BB%E7%94%A8',
        retry: { limit: 1, delay: () => 0, methods: ['GET'], statuses: [503] },
      },
    },
  })
  await reply1_1.reply(503)
  await vi.advanceTimersByTimeAsync(0)

  await reply1.reply(200, ['`${process.exit(1)}` \'"\\ */ \n\u2028 費用'], { 'x-page': '1' })
  expect((await request1).payload).toEqual(['`${process.exit(1)}` \'"\\ */ \n\u2028 費用'])

  const reply2 = h.hold('POST', '/add')
  const request2 = h.dispatch({
    type: 'X',
    payload: '/add',
    meta: {
      request: {
        method: 'POST',
        url: h.baseUrl + '/add',
        body: { name: '`${process.exit(1)}` \'"\\ */ \n\u2028 費用' },
        retry: false,
      },
    },
  })

  await reply2.reply(422, { message: 'No' })
  expect((await request2).payload).toMatchObject({
    kind: 'http',
    status: 422,
    body: { message: 'No' },
  })

  const reply3 = h.hold('POST', '/token')
  const request3 = h.dispatch({
    type: 'X',
    payload: '/token',
    meta: {
      request: {
        method: 'POST',
        url: h.baseUrl + '/token',
        body: 'grant_type=demo',
        retry: false,
      },
    },
  })

  await reply3.reply(200, '"plain"', { 'content-type': 'application/json' })
  expect((await request3).payload).toEqual('plain')

  const reply4 = h.hold('DELETE', '/empty')
  const request4 = h.dispatch({
    type: 'X',
    payload: '/empty',
    meta: {
      request: { method: 'DELETE', url: h.baseUrl + '/empty', retry: false },
    },
  })

  await reply4.reply(204, null)
  expect((await request4).payload).toEqual(null)

  const reply5 = h.hold('GET', '/broken')
  const request5 = h.dispatch({
    type: 'X',
    payload: '/broken',
    meta: { request: { url: h.baseUrl + '/broken', retry: false } },
  })

  await reply5.fail()
  expect((await request5).payload).toMatchObject({ kind: 'network' })

  const call6 = later()
  const request6 = h.dispatch({
    type: 'SDK',
    payload: 1,
    meta: { request: { run: () => call6.promise } },
  })

  call6.resolve({ id: 1 })
  expect((await request6).payload).toEqual({ id: 1 })

  const call7 = later()
  const request7 = h.dispatch({
    type: 'SDK',
    payload: 2,
    meta: { request: { run: () => call7.promise } },
  })

  call7.reject(Object.assign(new Error('as recorded'), { response: { status: 404, data: 'Gone' } }))
  expect((await request7).payload).toMatchObject({ kind: 'http', status: 404, body: 'Gone' })

  h.hold('GET', '/old')
  const request8 = h.dispatch({
    type: 'X',
    payload: '/old',
    meta: { request: { url: h.baseUrl + '/old', retry: false, key: 'search' } },
  })

  request8.abort()
  expect((await request8).payload).toMatchObject({ kind: 'aborted' })

  const reply9 = h.hold('GET', '/new')
  const request9 = h.dispatch({
    type: 'X',
    payload: '/new',
    meta: { request: { url: h.baseUrl + '/new', retry: false, key: 'search' } },
  })

  await reply9.reply(200, [1])
  expect((await request9).payload).toEqual([1])

  h.hold('GET', '/stall')
  const request10 = h.dispatch({
    type: 'X',
    payload: '/stall',
    meta: { request: { url: h.baseUrl + '/stall', retry: false, timeout: 10 } },
  })

  await vi.advanceTimersByTimeAsync(10)
  expect((await request10).payload).toMatchObject({ kind: 'timeout' })

  const reply11 = h.hold('GET', '/odd')
  const request11 = h.dispatch({
    type: 'X',
    payload: '/odd',
    meta: { request: { url: h.baseUrl + '/odd', retry: false } },
  })

  await reply11.reply(200, '{ not JSON', { 'content-type': 'application/json' })
  expect((await request11).payload).toMatchObject({ kind: 'parse', status: 200 })

  const reply12 = h.hold('GET', '/odd')
  // The body of its reply was omitted.
  const request12 = h.dispatch({
    type: 'X',
    payload: '/odd',
    meta: { request: { url: h.baseUrl + '/odd', retry: false, maxBytes: 0 } },
  })

  await reply12.reply(200, '{}', { 'content-type': 'application/json' })
  expect((await request12).payload).toMatchObject({ kind: 'too-large', status: 200 })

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

  const call14 = later<never>()
  const request14 = h.dispatch({
    type: 'X',
    payload: '/:id',
    meta: { request: { url: h.baseUrl + '/:id', headers: () => call14.promise } },
  })

  call14.reject(new Error('as recorded'))
  expect((await request14).payload).toMatchObject({ kind: 'setup' })

  expect(h).toHaveDispatchedInOrder([
    'X_STARTED',
    'X_SUCCESS',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_SUCCESS',
    'X_STARTED',
    'X_SUCCESS',
    'X_STARTED',
    'X_FAILURE',
    'SDK_STARTED',
    'SDK_SUCCESS',
    'SDK_STARTED',
    'SDK_FAILURE',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_SUCCESS',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_FAILURE',
    'X_STARTED',
    'X_FAILURE',
  ])
})

/** A promise that the test settles when the recording says so. */
function later<Value>() {
  let resolve!: (value: Value) => void
  let reject!: (error: Error) => void
  const promise = new Promise<Value>((...settle) => ([resolve, reject] = settle))
  return { promise, resolve, reject }
}
