// @vitest-environment jsdom
/* In a `latest` lane, the last SUCCESS that the app's reducers saw is that of the mounted hook. */
import { createResource, extendRequest, preloadRequest } from '@redux-courier/middleware'
import { useRequest, useSuspenseRequest } from '@redux-courier/middleware/react'
import { startTransition, StrictMode, Suspense, useEffect, useState } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { createApp, flush, getList, pass } from './manual'
import { Show, useCleanSlate } from './support'

useCleanSlate()
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }))

const search = extendRequest(getList, () => ({ concurrency: 'latest' }))
const last = (state = null, action) => (search.success.match(action) ? action.payload : state)

function createSearchApp(options = undefined) {
  const app = createApp({ reducers: { last }, Mode: StrictMode, ...options })
  /** Answers each request with its own name, until none is open. */
  async function answerAll() {
    for (let count = 0; app.open().length > 0; count++) {
      expect(count).toBeLessThan(50)
      await app.answer(app.open()[0], app.open()[0].slice('GET /'.length))
    }
  }
  return { ...app, answerAll, last: () => app.getState().last }
}

test("going back to a fresh result shows it, and brings a resource's rows back", async () => {
  const todos = createResource({ name: 'TODO', url: '/todos' })
  function Todos({ show }) {
    const { status } = useRequest(todos.list({ show }))
    const rows = useSelector((state) => todos.selectAll(state.todos))
    return `${status} ${rows.map(({ id }) => id)}`
  }
  const app = createApp({ reducers: { todos: todos.reducer } })
  for (const show of ['open', 'done', 'open']) {
    await app.show(<Todos show={show} />)
    await app.answer(`GET /todos?show=${show}`, [{ id: show }])
  }
  await pass(60_000)
  expect([app.text(), app.sent().length]).toEqual(['success open', 3])
})

test('a fresh result whose SUCCESS was the last is not fetched again', async () => {
  const app = createSearchApp()
  await app.show(<Show action={search('a')} />)
  await app.answerAll()
  await app.show(<Show action={search('b')} />)
  await app.show(<Show action={search('a')} />)
  expect([app.text(), app.open()]).toEqual(['success a;', []])
})

test('parallel preloads all resolve, and the mounted request is then fetched once', async () => {
  const app = createSearchApp()
  await app.show(<Show action={search('a')} />)
  await app.answerAll()
  const preloads = []
  for (const name of 'bcd') preloads.push((await app.dispatch(preloadRequest(search(name)))).result)
  await app.answerAll()
  expect((await Promise.all(preloads)).map(({ data }) => data)).toEqual(['b', 'c', 'd'])
  expect([app.last(), app.sent().filter((route) => route === 'GET /a').length]).toEqual(['a', 2])
})

test('two mounted requests do not fight, and the one that stays ends last', async () => {
  const app = createSearchApp()
  const both = ['a', 'b'].map((name) => <Show key={name} action={search(name)} />)
  await app.show(both)
  await app.answerAll()
  expect(app.last()).toBe('a')
  await app.show(both.slice(1))
  await app.answerAll()
  expect(app.last()).toBe('b')
})

test('a refetch that fails is not repeated', async () => {
  const app = createSearchApp()
  for (const name of 'ab') {
    await app.show(<Show action={search(name)} />)
    await app.answerAll()
  }
  await app.show(<Show action={search('a')} />)
  await app.answer('GET /a', '', 500)
  await pass(60_000)
  expect(app.open()).toEqual([])
})

test("the app's own dispatch is not undone, but counts when a hook next mounts", async () => {
  const app = createSearchApp()
  await app.show(<Show action={search('a')} />)
  await app.answerAll()
  await app.dispatch(search('b'))
  await app.answerAll()
  expect(app.last()).toBe('b')
  await app.show(<Show key="again" action={search('a')} />)
  await app.answerAll()
  expect(app.last()).toBe('a')
})

test('after a reload, a restored result that was not the last is fetched again', async () => {
  const first = createSearchApp()
  for (const name of 'ab') {
    await first.dispatch(preloadRequest(search(name)))
    await first.answerAll()
    await pass(1)
  }
  const app = createSearchApp({ preloadedState: JSON.parse(JSON.stringify(first.getState())) })
  await app.show(<Show action={search('b')} />)
  expect(app.sent()).toEqual([])
  await app.show(<Show action={search('a')} />)
  await app.answerAll()
  expect(app.last()).toBe('a')
})

test('an effect that preloads after each fetch does not loop', async () => {
  function Prefetching() {
    const { isFetching } = useRequest(search('a'))
    const dispatch = useDispatch()
    useEffect(() => void (isFetching || dispatch(preloadRequest(search('b')))), [isFetching])
    return null
  }
  const app = createSearchApp()
  await app.show(<Prefetching />)
  await app.answerAll()
  await pass(60_000)
  expect(app.open()).toEqual([])
})

describe('under Suspense', () => {
  const Result = ({ name }) => useSuspenseRequest(search(name)).data
  const page = (...names) => (
    <Suspense fallback="…">
      {names.map((name, index) => (
        <Result key={index} name={name} />
      ))}
    </Suspense>
  )
  async function finish(app) {
    for (let round = 0; round < 3; round++) {
      await app.answerAll()
      await pass(400)
    }
  }

  test('requests that typing has superseded are not sent again', async () => {
    const app = createSearchApp()
    for (const text of ['a', 'ab', 'abc']) await app.show(page(text))
    await finish(app)
    expect([app.text(), app.last(), app.sent()]).toEqual([
      'abc',
      'abc',
      ['GET /a', 'GET /ab', 'GET /abc'],
    ])
  })

  test('several components in one lane all resolve', async () => {
    const app = createSearchApp()
    await app.show([...'abcd'].map((name) => <p key={name}>{page(name)}</p>))
    await finish(app)
    expect([app.text(), app.sent().length]).toEqual(['abcd', 7])
  })

  test('a change of argument costs one request, and going back restores the reducer', async () => {
    const app = createSearchApp()
    for (const name of 'ab') {
      await app.show(page(name))
      await app.answerAll()
    }
    expect([app.text(), app.sent()]).toEqual(['b', ['GET /a', 'GET /b']])
    await app.show(page('c'))
    await app.show(page('b'))
    await app.answerAll()
    expect([app.text(), app.last()]).toEqual(['b', 'b'])
  })

  test('a transition that is given up leaves the reducer on what is shown', async () => {
    let setName
    function Switch() {
      const [name, set] = useState('a')
      setName = set
      return page(name)
    }
    const app = createSearchApp()
    await app.show(<Switch />)
    await finish(app)
    for (const name of 'ba') await flush(() => startTransition(() => setName(name)))
    await finish(app)
    await finish(app)
    expect([app.text(), app.last()]).toEqual(['a', 'a'])
  })
})
