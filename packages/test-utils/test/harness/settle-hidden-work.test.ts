/* Work that is neither a request nor a thunk that the harness has been handed. */
import { pbkdf2 } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { createRequestMiddleware } from '@redux-courier/middleware'
import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createHarness } from '../../src/vitest'
import { listExpenses, messageOf, reducer } from '../support/app'

afterEach(() => vi.useRealTimers())

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const realImmediate = setImmediate

async function sign() {
  const { subtle } = crypto
  const secret = await subtle.importKey('raw', new Uint8Array(32), 'PBKDF2', false, ['deriveKey'])
  const derivation = {
    name: 'PBKDF2',
    hash: 'SHA-256',
    salt: new Uint8Array(8),
    iterations: 50_000,
  }
  const key = await subtle.deriveKey(derivation, secret, { name: 'HMAC', hash: 'SHA-256' }, false, [
    'sign',
  ])
  await subtle.sign('HMAC', key, new Uint8Array(8))
}

describe('under fake timers, settle() does not jump to the timeout while headers wait for', () => {
  test.each([
    ['WebCrypto', sign],
    ['node:crypto', () => promisify(pbkdf2)('secret', 'salt', 50_000, 32, 'sha256')],
    ['a file', () => readFile(import.meta.filename)],
    ['compression', () => promisify(gzip)(Buffer.alloc(5e6))],
    [
      'a real setImmediate, as an IndexedDB in memory does',
      async () => {
        for (let turn = 0; turn < 20; turn++) await new Promise(realImmediate)
      },
    ],
  ])('%s', async (_, work) => {
    vi.useFakeTimers()
    const h = createHarness({
      request: { headers: () => work().then(() => ({ 'x-ready': 'yes' })) },
    })
    h.api.get('/expenses').matchHeader('x-ready', 'yes').reply(200)
    h.dispatch(listExpenses())
    await h.settle({ timeout: 30_000 })
    expect(h).toHaveSucceeded(listExpenses)
  })

  test("WebCrypto, after a dispatch to the app's own store", async () => {
    vi.useFakeTimers()
    let store
    const h = createHarness({
      store: ({ enhancer, baseUrl }) =>
        (store = configureStore({
          reducer,
          middleware: (get) =>
            get().prepend(
              createRequestMiddleware({ baseUrl, headers: () => sign().then(() => ({})) }),
            ),
          enhancers: (get) => get().concat(enhancer),
        })),
    })
    h.api.get('/expenses').reply(200)
    store.dispatch(listExpenses())
    await h.settle({ timeout: 30_000 })
    expect(h).toHaveSucceeded(listExpenses)
  })
})

test('settle() waits for a digest that nobody awaits', async () => {
  const h = createHarness()
  h.dispatch((dispatch) => void sign().then(() => dispatch({ type: 'SIGNED' })))
  await h.settle({ timeout: 30_000 })
  expect(h.types).toEqual(['SIGNED'])
})

describe.each([
  "the harness's store",
  "the app's store",
  "the app's store, dispatched to directly",
])('a listener that awaits delay() in %s', (kind) => {
  function start() {
    vi.useFakeTimers()
    const { middleware, startListening } = createListenerMiddleware()
    startListening({
      type: 'TYPED',
      async effect(_, { delay, dispatch }) {
        await delay(100)
        dispatch(listExpenses())
      },
    })
    let own
    const store = ({ enhancer, baseUrl }) =>
      (own = configureStore({
        reducer,
        middleware: (get) => get().prepend(createRequestMiddleware({ baseUrl }), middleware),
        enhancers: (get) => get().concat(enhancer),
      }))
    const h = createHarness(kind.includes('app') ? { store } : { middleware: [middleware] })
    h.api.get('/expenses').reply(200)
    const { dispatch } = kind.includes('directly') ? own : h
    dispatch({ type: 'TYPED' })
    return h
  }

  test('runs under settle({ timers })', async () => {
    const h = start()
    await h.settle({ timers: 100 })
    expect(h).toHaveSucceeded(listExpenses)
  })

  test('is named by every failure while its timer is pending', async () => {
    const h = start()
    await h.settle()
    const hint = '(settle({ timers: ms }) runs them):\n  a 100 ms timer'
    expect(() => expect(h).toHaveSucceeded(listExpenses)).toThrow(hint)
    expect(() => expect(h).toHaveDispatchedAction(listExpenses.started)).toThrow(hint)
    expect(await messageOf(h.dispose())).toContain(hint)
  })
})

// These are built from strings, because the compiler of this file would remove the comments.
test.each([
  '(dispatch) => { /* We dispatch it later. */ dispatch(inner) }',
  '(dispatch) => {\n // dispatch, but do not wait\n dispatch(inner) }',
  '(/* the (real) dispatch */ dispatch) => { dispatch (inner) }',
  'function (dispatch) { String("dispatch", `dispatch`, /dispatch/); dispatch(inner) }',
  'dispatch => { ({ dispatch: 1 }).dispatch; dispatch?.(inner) }',
  '(dispatch) => { dispatch(async (dispatch, getState) => dispatch(inner)) }',
  'e=>{e(inner),"e"}',
])('without probe.middleware, settle() waits for the thunk nested in %j', async (source) => {
  vi.useFakeTimers()
  const h = createHarness({ store: () => configureStore({ reducer }) })
  const inner = () => sleep(60_000).then(() => h.dispatch({ type: 'DONE', payload: 1 }))
  h.dispatch(new Function('inner', `return ${source}`)(inner))
  await h.settle()
  expect(h.getState()).toBe(1)
})
