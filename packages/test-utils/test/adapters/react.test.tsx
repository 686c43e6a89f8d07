// @vitest-environment jsdom
import { cachePlugin, defineRequest, resultsReducer, watchPlugin } from '@redux-courier/middleware'
import { useRequest } from '@redux-courier/middleware/react'
import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import { act, cleanup, fireEvent, render } from '@testing-library/react'
import { useEffect, useState } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  vi.spyOn(console, 'error')
})
afterEach(() => {
  cleanup()
  vi.useRealTimers()
  expect(console.error).not.toHaveBeenCalled()
  expect(globalThis.IS_REACT_ACT_ENVIRONMENT).toBe(true)
})

const get = defineRequest('GET', (url) => ({ url }))
const reducer = (state = {}, action) =>
  get.success.match(action) ? { ...state, [action.meta.arg]: action.payload } : state

const show = (h, page) => render(<Provider store={h.store}>{page}</Provider>).container

/** Each response names the next URL, which an effect of the next link then asks for. */
function Chain({ url }) {
  const dispatch = useDispatch()
  const next = useSelector((state) => state[url])
  useEffect(() => void dispatch(get(url)), [dispatch, url])
  return next?.startsWith('/') ? <Chain url={next} /> : next
}

const hooksHarness = () =>
  createHarness({
    reducer: { results: resultsReducer },
    request: { plugins: [watchPlugin(), cachePlugin()] },
  })

describe.each(['real', 'fake'])('with %s timers', (timers) => {
  beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()))

  describe.each([
    ['by itself', (h, options?) => h.settle(options)],
    ['inside act', (h, options?) => act(() => h.settle(options))],
  ])('settle() %s', (_, settle) => {
    test('waits for the requests that effects send', async () => {
      const h = createHarness({ reducer })
      h.api.get('/a').reply(200, '/b').get('/b').reply(200, '/c').get('/c').reply(200, 'done')
      const page = show(h, <Chain url="/a" />)
      await settle(h)
      expect(page.textContent).toBe('done')
    })

    test('shows what RTK Query has batched', async () => {
      const api = createApi({
        baseQuery: fetchBaseQuery({ baseUrl: '/' }),
        endpoints: (build) => ({ get: build.query({ query: (url) => url }) }),
      })
      function Page() {
        const { data: next } = api.useGetQuery('a')
        return api.useGetQuery(next?.url, { skip: !next }).data?.text
      }
      const h = createHarness({
        store: () =>
          configureStore({
            reducer: { api: api.reducer },
            middleware: (get) => get().concat(api.middleware),
          }),
      })
      h.api.get('/a').reply(200, { url: 'b' }).get('/b').reply(200, { text: 'done' })
      const page = show(h, <Page />)
      await settle(h)
      expect(page.textContent).toBe('done')
    })

    test('shows what useRequest has loaded, and lists only its request', async () => {
      function Page() {
        const { data: next } = useRequest(get('/a'))
        return useRequest(next ? get(next) : null).data
      }
      const h = hooksHarness()
      h.api.get('/a').reply(200, '/b').get('/b').reply(200, 'done')
      const page = show(h, <Page />)
      await settle(h)
      expect(page.textContent).toBe('done')
      expect(h).toHaveDispatched([get.started, get.success, get.started, get.success])
    })

    test("runs a component's own debounce when asked to", async () => {
      function Page() {
        const [url, setUrl] = useState()
        if (url) return <Chain url={url} />
        return <button onClick={() => setTimeout(() => setUrl('/a'), 30)} />
      }
      const h = createHarness({ reducer })
      h.api.get('/a').reply(200, 'done')
      const page = show(h, <Page />)
      fireEvent.click(page.firstChild)
      await settle(h, { timers: 100 })
      expect(page.textContent).toBe('done')
    })
  })

  test('the page is current after a held reply', async () => {
    const h = createHarness({ reducer })
    const held = h.hold('GET', '/a')
    const page = show(h, <Chain url="/a" />)
    await held.reply(200, 'done')
    expect(page.textContent).toBe('done')
  })

  test('the times of results, and their sweeping, make no difference between orders', async () => {
    const Page = ({ urls }) => urls.map((url) => <Item key={url} url={url} />)
    const Item = ({ url }) => useRequest(get(url)).data
    const result = await exploreOrders({
      setup() {
        const h = hooksHarness()
        show(h, <Page urls={['/a', '/b']} />)
        return h
      },
      respond: ({ path }) => ({ body: path }),
      run: (h) => void h.dispatch(() => new Promise((resolve) => setTimeout(resolve, 100))),
      teardown: cleanup,
      timeout: 20_000,
    })
    expect(result).toMatchObject({ exhaustive: true })
  })

  test('useRequest shows the right result in every order', async () => {
    function Page() {
      const [url, setUrl] = useState('/a')
      return <button onClick={() => setUrl('/b')}>{useRequest(get(url)).data}</button>
    }
    let page
    const { exhaustive, gaps } = await exploreOrders({
      setup() {
        const h = hooksHarness()
        page = show(h, <Page />)
        return h
      },
      respond: ({ path }) => ({ body: path }),
      steps: { switch: () => fireEvent.click(page.firstChild) },
      check: () => expect(page.textContent).toBe('/b'),
      teardown: cleanup,
      timeout: 20_000,
    })
    expect({ exhaustive, gaps }).toEqual({ exhaustive: true, gaps: [] })
  })
})
