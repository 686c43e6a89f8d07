/* Each test fails if a new version of a library changes what its adapter relies on. */
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { MessageChannel } from 'node:worker_threads'
import { createGunzip, createGzip, gzipSync } from 'node:zlib'
import { configureStore, createAsyncThunk, createListenerMiddleware } from '@reduxjs/toolkit'
import { withGlobal } from '@sinonjs/fake-timers'
import { call, cps, delay, fork, put, putResolve, spawn, take } from 'redux-saga/effects'
import { thunk, withExtraArgument } from 'redux-thunk'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { authorOfEnclosingPromise } from '../../src/adapters/call-sites'
import { clockOf } from '../../src/adapters/fake-timers'
import { createStore, isReduxInternal } from '../../src/adapters/redux'
import * as saga from '../../src/adapters/redux-saga'
import { isThunkMiddleware } from '../../src/adapters/redux-thunk'
import { readAsyncThunkAction, typePrefixOf } from '../../src/adapters/redux-toolkit'
import { watchRealWork } from '../../src/clock/real-work'

test("Redux's own actions are recognised", () => {
  const seen = []
  const reducer = (state, action) => void seen.push(isReduxInternal(action))
  const store = createStore(reducer)
  store.replaceReducer(reducer)
  store.dispatch({ type: '@@router/LOCATION_CHANGE' })
  expect(seen).toEqual([true, true, false])
})

test("redux-saga's effects are read and rewritten", () => {
  function load() {}
  const action = { type: 'A' }
  const blocking = [call(load), cps(load), delay(5), putResolve(action)]
  const others = [put(action), take('A'), fork(load), spawn(load), undefined]
  expect(blocking.map(saga.describeBlockingEffect)).toEqual([
    'call(load)',
    'cps(load)',
    'delay(5)',
    'putResolve()',
  ])
  expect(others.filter(saga.describeBlockingEffect)).toEqual([])
  expect(others.filter(saga.isSpawn)).toEqual([spawn(load)])
  expect([call(load), cps(load), fork(load)].map(saga.isCall)).toEqual([true, false, false])
  expect(saga.withFunction(call([action, load], 1), String)).toEqual(call([action, String], 1))
})

test('redux-thunk is told from other middleware', () => {
  const compile = (source) => new Function(`return ${source}`)()
  const minified = compile('({dispatch:t,getState:n})=>r=>e=>"function"==typeof e?e(t,n,x):r(e)')
  const api = () => (next) => (action) =>
    typeof action.url === 'function' ? action.url(1, 2, 3) : next(action)
  const others = [createListenerMiddleware().middleware, saga.createSagaMiddleware(), api]
  expect([thunk, withExtraArgument(1), minified].map(isThunkMiddleware)).toEqual([true, true, true])
  expect(others.filter(isThunkMiddleware)).toEqual([])

  configureStore({
    reducer: () => null,
    middleware(getDefault) {
      expect(getDefault().filter(isThunkMiddleware)).toHaveLength(1)
      return []
    },
  })
})

test("createAsyncThunk's creator and actions are read", () => {
  const load = createAsyncThunk('users/load', () => {})
  const actions = [load.pending('id'), load.fulfilled(1, 'id'), load.rejected(null, 'id')]
  expect(typePrefixOf(load)).toBe('users/load')
  expect(actions.map(readAsyncThunkAction)).toEqual(
    [true, false, false].map((isPending) => ({
      typePrefix: 'users/load',
      requestId: 'id',
      isPending,
    })),
  )
})

test.each([
  ['Vitest', () => (vi.useFakeTimers(), vi.useRealTimers)],
  ['Sinon', () => withGlobal(globalThis).install({ toFake: ['setTimeout'] }).uninstall],
])("the clock behind %s's fake timers is found", (_, install) => {
  expect(clockOf(setTimeout)).toBeUndefined()
  const uninstall = install()
  onTestFinished(() => void uninstall())
  const fired = vi.fn()
  setTimeout(fired, 50)
  expect(clockOf(setTimeout).countTimers()).toBe(1)
  clockOf(setTimeout).next()
  expect(fired).toHaveBeenCalledOnce()
})

test("V8's call sites show a promise's executor, whatever the stack trace limit", async () => {
  const { stackTraceLimit } = Error
  onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit))
  Error.stackTraceLimit = 0
  const ask = () => authorOfEnclosingPromise(ask)
  expect(await new Promise((resolve) => resolve(ask()))).toBe('app')
  expect(ask()).toBeUndefined()
})

describe("Node's resources show", () => {
  function watch(start) {
    let isWatched = true
    const work = watchRealWork(() => isWatched)
    onTestFinished(work.stop)
    const result = start()
    isWatched = false
    return { work, result }
  }

  test.each([
    ['a file', () => readFile(import.meta.filename)],
    ['a digest', () => crypto.subtle.digest('SHA-256', new Uint8Array(1))],
    ['compression', () => new Promise((resolve) => createGzip().write('text', resolve))],
  ])('the start and the end of %s', async (_, start) => {
    const { work, result } = watch(start)
    expect(work.hasJobs()).toBe(true)
    await result
    await new Promise(setImmediate)
    expect(work.hasJobs()).toBe(false)
  })

  test.each([
    ['has failed', Buffer.from('This is no gzip.'), 'error'],
    ['waits for a reader', gzipSync(Buffer.alloc(1e6)), 'readable'],
  ])('no job for a zlib stream that %s', async (_, bytes, event) => {
    const { work, result } = watch(() => createGunzip().end(bytes))
    await once(result, event)
    await vi.waitUntil(() => !work.hasJobs(), { timeout: 30_000 })
    expect(work.isBusy(0)).toBe(false)
  })

  test('no job for synchronous crypto', () => {
    const { work } = watch(() => createHash('sha256').update(randomBytes(8)).digest())
    expect(work.hasJobs()).toBe(false)
  })

  test("a timer's delay and its end", () => {
    const { work, result } = watch(() => setTimeout(() => {}, 500))
    expect([work.isBusy(499), work.isBusy(500), work.escapedDelay()]).toEqual([false, true, 500])
    clearTimeout(result)
    expect(work.isBusy(500)).toBe(false)
  })

  test('a new message channel', () => {
    const { work, result } = watch(() => new MessageChannel())
    result.port1.close()
    expect([work.isBusy(0), work.isBusy(0)]).toEqual([true, false])
  })
})
