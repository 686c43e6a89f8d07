// @vitest-environment jsdom
import {
  invalidateTags,
  offlinePlugin,
  preloadRequest,
  resetRequests,
  selectResult,
  watchPlugin,
} from '@redux-courier/middleware'
import { usePages, useRequest, useSend, useSuspenseRequest } from '@redux-courier/middleware/react'
import { fireEvent, screen } from '@testing-library/react'
import { Suspense, useEffect } from 'react'
import { useDispatch } from 'react-redux'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { append, createApp, flush, getList, pass } from './manual'
import { Boundary, forgiveCaughtErrors, Show, useCleanSlate } from './support'

useCleanSlate()
beforeEach(() => void vi.useFakeTimers({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date'] }))

let result
const Use = ({ hook }) => void (result = hook())
const flagsOf = ({ isLoading, isSuccess, isError }) =>
  [isLoading, isSuccess, isError].map(Number).join('')

describe('what a hook returns', () => {
  test('select gives a part, and renders only when that changes', async () => {
    const seen = []
    const app = createApp()
    await app.show(
      <Show
        action={getList('a')}
        select={(rows) => rows.filter((row) => row > 1)}
        onRender={({ data }) => seen.push(data)}
      />,
    )
    for (const rows of [
      [1, 2],
      [0, 2],
      [2, 3],
    ]) {
      await app.answer('GET /a', rows)
      await app.dispatch(invalidateTags())
    }
    expect(seen).toEqual([undefined, [2], [2, 3]])
  })

  test('an inline select follows its props, and what it throws reaches a boundary', async () => {
    const Letter = ({ at }) =>
      useRequest(getList('a'), { select: (text) => text[at].toUpperCase() }).data
    const app = createApp()
    const page = (at) => (
      <Boundary>
        <Letter at={at} />
      </Boundary>
    )
    await app.show(page(0))
    await app.answer('GET /a', 'xy')
    await app.show(page(1))
    expect(app.text()).toBe('Y')
    await app.dispatch(invalidateTags())
    await app.answer('GET /a', 'x')
    expect(app.text()).toContain('toUpperCase')
    forgiveCaughtErrors()
  })

  test('the flags and updatedAt follow the status', async () => {
    const app = createApp()
    const seen = []
    const note = () => seen.push(`${flagsOf(result)} ${result.updatedAt}`)
    await app.show(<Use hook={() => useRequest(false)} />).then(note)
    await app.show(<Use hook={() => useRequest(getList('a'))} />).then(note)
    await pass(7)
    await app.answer('GET /a', 'a').then(note)
    await app.dispatch(invalidateTags()).then(note)
    await app.answer('GET /a', '', 500).then(note)
    expect(seen).toEqual(['000 undefined', '100 undefined', '010 7', '010 7', '001 7'])
  })

  test('useSend has the flags and the argument', async () => {
    const app = createApp()
    const seen = []
    const note = () => seen.push(`${flagsOf(result[1])} ${result[1].arg}`)
    await app.show(<Use hook={() => useSend(append)} />).then(note)
    await flush(() => result[0]('x')).then(note)
    await app.answer('POST /x', '', 422).then(note)
    expect(seen).toEqual(['000 undefined', '100 x', '001 x'])
  })

  test('refetch and loadMore are stable, and act on the current request', async () => {
    const app = createApp()
    const list = (name) => (
      <Use hook={() => usePages((page = name) => getList(page), { next: (page) => page })} />
    )
    await app.show(list('a'))
    const { refetch, loadMore } = result
    await app.show(list('b'))
    await app.answer('GET /b', 'c')
    await flush(refetch)
    await app.answer('GET /b', 'c')
    await flush(loadMore)
    expect([result.refetch, result.loadMore, app.open()]).toEqual([refetch, loadMore, ['GET /c']])
  })

  test('a hook whose result is not read may go through many arguments', async () => {
    const app = createApp()
    for (let id = 0; id < 25; id++) {
      await app.show(<Use hook={() => useRequest(getList(id))} />)
      await app.answer(`GET /${id}`, id)
    }
    expect(result.data).toBe(24)
  })
})

describe('pages', () => {
  test('next gets the cursor and the pages, and a return to the first ends the list', async () => {
    const app = createApp()
    const calls = []
    function next(page, { cursor, pages }) {
      calls.push([cursor, pages.length])
      return (cursor + 1) % 2
    }
    await app.show(<Use hook={() => usePages(getList, { first: 0, next })} />)
    await app.answer('GET /0', [
      { id: 1, kind: 'post' },
      { id: 1, kind: 'ad' },
    ])
    await flush(() => result.loadMore())
    await app.answer('GET /1', [{ id: 1 }, { id: 2 }])
    expect(calls).toEqual([
      [0, 1],
      [1, 2],
    ])
    expect([result.hasMore, result.items.map(({ id }) => id)]).toEqual([false, [1, 1, 2]])
  })

  test('select changes data, and not items', async () => {
    const app = createApp()
    await app.show(
      <Use hook={() => usePages(getList, { next: () => null, select: (pages) => pages.length })} />,
    )
    await app.answer('GET /a', ['x', 'y'])
    expect([result.data, result.items]).toEqual([1, ['x', 'y']])
  })
})

describe('time', () => {
  const statusOf = (app, name) => selectResult(app.getState(), getList(name)).status

  test("keepUnusedFor is the hook's, or else the plugin's", async () => {
    const app = createApp({ options: { keepUnusedFor: 1000 } })
    const times = { a: 0, b: undefined, c: 300_000, d: Infinity }
    await app.show(
      Object.entries(times).map(([name, time]) => (
        <Show key={name} action={getList(name)} keepUnusedFor={time} />
      )),
    )
    for (const name in times) await app.answer(`GET /${name}`, name)
    await app.show(null)
    const kept = []
    for (const delay of [0, 999, 1, 298_999, 1, 1e9]) {
      await pass(delay)
      kept.push([...'abcd'].filter((name) => statusOf(app, name) === 'success').join(''))
    }
    expect(kept).toEqual(['bcd', 'bcd', 'cd', 'cd', 'd', 'd'])
  })

  test('every: 0 stops polling', async () => {
    const app = createApp()
    await app.show(<Show action={getList('a')} every={1000} />)
    await app.answer('GET /a', 'a')
    await app.show(<Show action={getList('a')} every={0} />)
    await pass(10_000)
    expect(app.open()).toEqual([])
  })

  test('saved state remembers that a result was invalidated, even one that was never used', async () => {
    const reload = (app) =>
      createApp({ preloadedState: JSON.parse(JSON.stringify(app.getState())) })
    const first = createApp()
    await first.dispatch(preloadRequest(getList('a')))
    await first.answer('GET /a', 'old')
    const second = reload(first)
    for (const app of [first, second]) {
      await app.dispatch(invalidateTags(['lists']))
      const reloaded = reload(app)
      await reloaded.show(<Show action={getList('a')} freshFor={Infinity} />)
      expect([reloaded.text(), reloaded.open()]).toEqual(['success old;', ['GET /a']])
    }
  })
})

test('a restored result that has been used stays fresh when another tag is invalidated', async () => {
  const first = createApp()
  await first.dispatch(preloadRequest(getList('a')))
  await first.answer('GET /a', 'old')
  const otherProcess = JSON.stringify(first.getState()).replace('"maker":"', '"maker":"other')
  const app = createApp({ preloadedState: JSON.parse(otherProcess) })
  const sent = []
  for (const tag of ['others', 'lists']) {
    await app.show(<Show action={getList('a')} freshFor={Infinity} />)
    await app.show(null)
    await app.dispatch(invalidateTags([tag]))
    await app.show(<Show action={getList('a')} freshFor={Infinity} />)
    sent.push(app.sent().length)
  }
  expect(sent).toEqual([0, 1])
})

describe("watchPlugin's options", () => {
  test('are defaults that a hook can override', async () => {
    const app = createApp({ options: { onFocus: true, freshFor: 60_000 } })
    const page = [
      <Show key="a" action={getList('a')} />,
      <Show key="b" action={getList('b')} onFocus={false} />,
    ]
    await app.show(page)
    for (const name of 'ab') await app.answer(`GET /${name}`, name)
    await app.show(null)
    await pass(30_000)
    await app.show(page)
    expect(app.open()).toEqual([])
    await flush(() => dispatchEvent(new Event('focus')))
    expect(app.open()).toEqual(['GET /a'])
  })

  test('subscribe gives focus, blur and reconnects, while something is watched', async () => {
    let notify
    const subscribe = (listener) => ((notify = listener), () => (notify = undefined))
    const app = createApp({ options: { subscribe } })
    await app.show(<Show action={getList('a')} every={1000} onReconnect />)
    await app.answer('GET /a', 'a')
    notify('blur')
    await pass(10_000)
    expect(app.open()).toEqual([])
    for (const event of ['focus', 'reconnect']) {
      await flush(() => notify(event))
      await app.answer('GET /a', 'a')
    }
    await app.show(null)
    expect(notify).toBeUndefined()
  })

  test("reconnects also come from offlinePlugin's source", async () => {
    const listeners = new Set()
    let isOnline = true
    const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener))
    const app = createApp({ plugins: [offlinePlugin({ isOnline: () => isOnline, subscribe })] })
    await app.show(<Show action={getList('a')} onReconnect />)
    await app.answer('GET /a', 'a')
    for (isOnline of [false, true]) await flush(() => listeners.forEach((listener) => listener()))
    expect(app.open()).toEqual(['GET /a'])
  })

  test('are checked', () => {
    expect(() => watchPlugin({ staleTime: 1 })).toThrow('"staleTime" is unknown; write freshFor')
  })
})

describe('a backoff', () => {
  /** Fails ten polls, and then waits a while. */
  async function failingApp(headers = undefined, delay = 2000) {
    const app = createApp()
    await app.show(<Show action={getList('a')} every={1000} />)
    for (let count = 0; count < 10; count++) {
      if (count > 0) await pass(30_000)
      await app.answer('GET /a', '', 503, count === 9 ? headers : undefined)
    }
    await pass(delay)
    expect(app.open()).toEqual([])
    return app
  }
  const causes = [
    ['a reset', (app) => app.dispatch(resetRequests())],
    ['a wipe', (app) => app.dispatch({ type: 'LOGOUT' })],
    ['a reconnect', () => flush(() => dispatchEvent(new Event('online'))).then(() => pass(0))],
  ]

  test.each(causes)('is cleared by %s', async (_, cause) => {
    const app = await failingApp()
    await cause(app)
    expect(app.open()).toEqual(['GET /a'])
  })

  test('is cleared by a first reset, however soon it comes', async () => {
    const app = await failingApp(undefined, 0)
    await app.dispatch(resetRequests())
    expect(app.open()).toEqual(['GET /a'])
  })

  test.each(causes)('from Retry-After outlasts %s', async (_, cause) => {
    const app = await failingApp({ 'retry-after': '10' })
    await cause(app)
    await pass(7999)
    expect(app.open()).toEqual([])
    await pass(1)
    expect(app.open()).toEqual(['GET /a'])
  })

  test('holds when an effect resets at each failure', async () => {
    function SignOutOnError() {
      const { error } = useRequest(getList('a'))
      const dispatch = useDispatch()
      useEffect(() => void (error && dispatch(resetRequests())), [error])
      return null
    }
    const app = createApp()
    await app.show(<SignOutOnError />)
    for (let step = 0; step < 40; step++) {
      if (app.open().length > 0) await app.answer('GET /a', '', 401)
      await pass(100)
    }
    expect(app.sent().length).toBeLessThanOrEqual(6)
  })

  test("is cleared by an error boundary's retry", async () => {
    const app = createApp()
    await app.show(
      <Boundary>
        <Suspense>
          <Use hook={() => useSuspenseRequest(getList('a'))} />
        </Suspense>
      </Boundary>,
    )
    for (let count = 0; count < 5; count++) {
      await app.answer('GET /a', '', 500)
      expect(app.open()).toEqual([])
      await flush(() => fireEvent.click(screen.getByRole('button')))
    }
    await app.answer('GET /a', '', 429, { 'retry-after': '60' })
    await flush(() => fireEvent.click(screen.getByRole('button')))
    expect(app.sent()).toHaveLength(6)
    forgiveCaughtErrors()
  })
})
