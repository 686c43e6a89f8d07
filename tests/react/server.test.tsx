// @vitest-environment jsdom
import {
  defineRequest,
  invalidateTags,
  preloadRequest,
  resetRequests,
  selectResult,
} from '@redux-courier/middleware'
import { usePreloaded, useRequest, useSuspenseRequest } from '@redux-courier/middleware/react'
import { act } from '@testing-library/react'
import { lazy, StrictMode, Suspense } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { setUp, Show, summary, useCleanSlate } from './support'

useCleanSlate()

const define = (courier) =>
  courier.defineRequest('GET_POST', (id) => ({
    url: `/posts/${id}`,
    tags: ['posts'],
    transform: (text) => text.toUpperCase(),
  }))
const getPost = define({ defineRequest })

/** A server's store. Like another process, it has its own copy of the library and of the creator. */
async function onServer(text, ids = [1]) {
  vi.resetModules()
  const courier = await import('@redux-courier/middleware')
  const hooks = await import('@redux-courier/middleware/react')
  expect(courier.defineRequest).not.toBe(defineRequest)
  const fetch = vi.fn(async () => Response.json(text))
  const plugins = [courier.watchPlugin(), courier.cachePlugin()]
  const store = createStore(
    combineReducers({ results: courier.resultsReducer }),
    applyMiddleware(courier.createRequestMiddleware({ fetch, plugins })),
  )
  const get = define(courier)
  await Promise.all(ids.map((id) => store.dispatch(courier.preloadRequest(get(id)))))
  return {
    fetch,
    state: JSON.parse(JSON.stringify(store.getState())),
    render: (app) => renderToString(<Provider store={store}>{app({ ...hooks, get })}</Provider>),
  }
}

async function hydrate(h, html, app) {
  const container = document.createElement('div')
  container.innerHTML = html
  const onRecoverableError = vi.fn()
  const element = (
    <StrictMode>
      <Provider store={h.store}>{app({ useRequest, useSuspenseRequest, get: getPost })}</Provider>
    </StrictMode>
  )
  const root = await act(async () => hydrateRoot(container, element, { onRecoverableError }))
  onTestFinished(() => expect(onRecoverableError.mock.calls).toEqual([]))
  return { text: () => container.textContent, unmount: () => act(() => root.unmount()) }
}

function Post({ id, use, get, freshFor = undefined }) {
  const result = use(get(id), { freshFor })
  return <p>{`${summary(result)}${result.isFetching ? '…' : ''};`}</p>
}

describe('hydration', () => {
  test('finds what the server preloaded, and fetches only the rest', async () => {
    const app = ({ useRequest, useSuspenseRequest, get }) => (
      <>
        <Post id={1} use={useSuspenseRequest} get={get} freshFor={Infinity} />
        <Post id={2} use={useRequest} get={get} />
      </>
    )
    const server = await onServer('one')
    const html = server.render(app)
    expect(html).toBe('<p>success ONE;</p><p>loading…;</p>')

    const h = setUp({ preloadedState: server.state })
    h.api.get('/posts/2').reply(200, 'two')
    const page = await hydrate(h, html, app)
    await h.settle()
    expect([page.text(), h.paths()]).toEqual(['success ONE;success TWO;', ['/posts/2']])
    expect(server.fetch).toHaveBeenCalledOnce()
    page.unmount()
  })

  test('matches in a part that hydrates after the store has moved on', async () => {
    const appWith =
      (Late) =>
      ({ useRequest, get }) => (
        <>
          <Post id={1} use={useRequest} get={get} freshFor={0} />
          <Suspense>
            <Late id={1} use={useRequest} get={get} freshFor={Infinity} />
          </Suspense>
        </>
      )
    const server = await onServer('old')
    const code = deferred()
    const h = setUp({ preloadedState: server.state })
    h.api.get('/posts/1').reply(200, 'new')
    const page = await hydrate(h, server.render(appWith(Post)), appWith(lazy(() => code.promise)))
    await h.settle()
    expect(page.text()).toBe('success NEW;success OLD;')
    await act(async () => code.resolve({ default: Post }))
    expect(page.text()).toBe('success NEW;success NEW;')
    page.unmount()
  })

  test('a preloaded result that was invalidated before it showed is fetched again', async () => {
    const h = setUp({ preloadedState: (await onServer('old')).state })
    h.api.get('/posts/1').reply(200, 'new')
    h.dispatch(invalidateTags(['posts']))
    h.show(<Show action={getPost(1)} freshFor={Infinity} />)
    expect(h.text()).toBe('success OLD;')
    await h.settle()
    expect(h.text()).toBe('success NEW;')
  })
})

function deferred() {
  let resolve
  return { promise: new Promise((onResolve) => (resolve = onResolve)), resolve }
}

describe('usePreloaded', () => {
  function Page({ state, id = 1 }) {
    usePreloaded(state.results)
    return <Show action={getPost(id)} freshFor={Infinity} />
  }
  const tick = () => vi.setSystemTime(Date.now() + 1000)

  test('takes what is newer or missing, also under a mounted hook, and never what is older', async () => {
    const older = await onServer('older', [1, 2])
    tick()
    const h = setUp()
    const header = <Show key="header" action={getPost(1)} />
    h.api.get('/posts/1').reply(200, 'own')
    h.show([header])
    await h.settle()

    await h.showAsync([header, <Page key="a" state={older.state} id={2} />])
    expect(h.text()).toBe('success OWN;success OLDER;')
    tick()
    const newer = await onServer('newer')
    await h.showAsync([header, <Page key="b" state={newer.state} />])
    expect(h.text()).toBe('success NEWER;success NEWER;')
    expect(h.requests).toHaveLength(1)
  })

  test('takes nothing from a page that was made before a reset', async () => {
    const { state } = await onServer('ann')
    tick()
    const h = setUp()
    h.api.get('/posts/1').reply(200, 'bob')
    h.show(<Show action={null} />)
    h.act(resetRequests())
    h.show(<Page state={state} />)
    expect(h.text()).toBe('loading;')
    await h.settle()
  })
})

describe('preloadRequest', () => {
  test('gives the result, shares a run, and is fresh for a hook', async () => {
    const h = setUp()
    h.api.get('/posts/1').reply(200, 'one').get('/posts/2').reply(404)
    const preloads = [1, 1, 2].map((id) => h.dispatch(preloadRequest(getPost(id))))
    expect(selectResult(h.getState(), getPost(1)).status).toBe('loading')
    expect((await Promise.all(preloads)).map(summary).join()).toBe(
      'success ONE,success ONE,failure 404',
    )
    expect(selectResult(h.getState(), getPost(1))).toBe(selectResult(h.getState(), getPost(1)))
    expect(selectResult(h.getState(), getPost(3)).status).toBe('idle')

    await h.dispatch(preloadRequest(getPost(1), { freshFor: Infinity }))
    h.show(<Show action={getPost(1)} freshFor={Infinity} />)
    expect([h.text(), h.requests.length]).toEqual(['success ONE;', 2])
  })

  test('ends at a reset, and stores nothing', async () => {
    const h = setUp()
    const start = h.getState()
    const preload = h.dispatch(preloadRequest(defineRequest('X', () => ({ run: () => 'ann' }))()))
    h.dispatch(resetRequests())
    expect((await preload).status).toBe('idle')
    await h.settle()
    expect(h.getState()).toEqual(start)
  })

  test("a sensitive request's argument, and any request's headers, stay out of the state", async () => {
    const h = setUp()
    const unlock = defineRequest('UNLOCK', (pin) => ({
      url: '/:pin',
      path: { pin },
      tags: [pin],
      sensitive: true,
    }))
    const byHand = { type: 'X', meta: { request: { url: '/x', headers: { 'x-key': 'hunter3' } } } }
    h.api.get('/hunter1').reply(200, 'open').get('/hunter2').reply(403).get('/x').reply(200, 'x')
    h.show(
      [unlock('hunter1'), unlock('hunter2'), byHand].map((action, key) => (
        <Show key={key} action={action} />
      )),
    )
    await h.settle()
    expect(h.text()).toBe('success open;failure 403;success x;')
    expect(JSON.stringify([h.getState(), h.actions])).not.toContain('hunter')
  })
})
