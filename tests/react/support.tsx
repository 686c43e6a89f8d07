import { cachePlugin, defineRequest, resultsReducer, watchPlugin } from '@redux-courier/middleware'
import { useRequest } from '@redux-courier/middleware/react'
import { createHarness, exploreOrders } from '@redux-courier/test-utils/vitest'
import { act, cleanup, render } from '@testing-library/react'
import { Component, Fragment } from 'react'
import { Provider } from 'react-redux'
import { combineReducers } from 'redux'
import { afterEach, beforeEach, expect, vi } from 'vitest'

export const getItem = defineRequest('GET_ITEM', (id) => ({
  url: '/items/:id',
  path: { id },
  tags: ['items'],
}))

export const saveItem = defineRequest('SAVE_ITEM', (body) => ({
  method: 'POST',
  url: '/items',
  body,
  invalidates: ['items'],
}))

/** Each test ends unmounted, on the real clock, and without a warning from React. */
export function useCleanSlate() {
  let errors
  beforeEach(() => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
    errors = vi.spyOn(console, 'error').mockImplementation(() => {})
  })
  afterEach(async () => {
    cleanup()
    await Promise.resolve()
    vi.useRealTimers()
    // Under jsdom, react-redux 8 takes a server's render for a browser's.
    const isOfJsdom = ([text]) => /useLayoutEffect does nothing on the server/.test(text)
    expect(errors.mock.calls.filter((call) => !isOfJsdom(call))).toEqual([])
  })
}

/** For a test whose error boundary is meant to catch something, which React logs. */
export function forgiveCaughtErrors() {
  const warnings = vi
    .mocked(console.error)
    .mock.calls.filter(([first]) => /^Warning|Cannot update|act\(/.test(String(first)))
  expect(warnings).toEqual([])
  vi.mocked(console.error).mockClear()
}

/** A harness with the hooks' set-up, and ways to render under its store. */
export function setUp({ reducers = {}, Mode = Fragment, ...options } = {}) {
  const h = createHarness({
    reducer: combineReducers({ results: resultsReducer, ...reducers }),
    request: { plugins: [watchPlugin(), cachePlugin()] },
    ...options,
  })
  const wrapper = ({ children }) => (
    <Mode>
      <Provider store={h.store}>{children}</Provider>
    </Mode>
  )
  let view
  return Object.assign(h, {
    /** Renders, in place of what it rendered last. */
    show(element) {
      if (view) view.rerender(element)
      else view = render(element, { wrapper })
    },
    /** The same, for what suspends. */
    showAsync: (element) => act(async () => h.show(element)),
    text: () => view.container.textContent,
    paths: () => h.requests.map(({ url }) => url.slice(h.baseUrl.length)),
    /** Dispatches as an event handler would. */
    act(action) {
      let result
      act(() => void (result = typeof action === 'function' ? action() : h.dispatch(action)))
      return result
    },
    actAsync: (action) =>
      act(async () => void (await (typeof action === 'function' ? action() : h.dispatch(action)))),
    /** Lets time pass on the fake clock. */
    async after(delay) {
      await h.settle()
      await act(() => vi.advanceTimersByTimeAsync(delay))
      await h.settle()
    },
  })
}

/** Explores every order of a flow with components, of which there must be more than one. */
export async function explore(flow) {
  const { gaps, runs } = await exploreOrders({ teardown: cleanup, timeout: 30_000, ...flow })
  expect([gaps, runs > 1]).toEqual([[], true])
}

export const summary = ({ status, data, error }) =>
  [status, data, error?.status ?? error?.kind].filter((part) => part !== undefined).join(' ')

/** Shows a request's result, and hands each render's to `onRender`. */
export function Show({ action, onRender = undefined, ...options }) {
  const result = useRequest(action, options)
  onRender?.(result)
  return <p>{summary(result)};</p>
}

// React 18 also reports what a boundary catches to the window, and jsdom would print it.
addEventListener('error', (event) => event.preventDefault())

export class Boundary extends Component {
  state = { error: undefined }
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    const { error } = this.state
    if (!error) return this.props.children
    this.props.onError?.(error)
    return <button onClick={() => this.setState({ error: undefined })}>{error.message}</button>
  }
}
