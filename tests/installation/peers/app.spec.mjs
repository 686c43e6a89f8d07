/* Uses each peer through our packages. The argument says whether to `import` or `require` them. */
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import { JSDOM } from 'jsdom'

const { window } = new JSDOM()
Object.assign(globalThis, { window, document: window.document })
globalThis.navigator ??= window.navigator

const require = createRequire(import.meta.url)
const load = process.argv[2] === 'require' ? require : (name) => import(name)

const { defineRequest, resultsReducer, watchPlugin } = await load('@redux-courier/middleware')
const { callRequest } = await load('@redux-courier/middleware/saga')
const { createHarness } = await load('@redux-courier/test-utils')
const { Provider, useSelector } = await load('react-redux')
const { call, put } = await load('redux-saga/effects')
const { createElement, version } = require('react')

const hasHooks = parseInt(version) >= 18
// Node finds no named exports in the build of React 16.8, so only a bundler or `require` can load it.
const { useRequest } = await (hasHooks ? load : require)('@redux-courier/middleware/react')
const getName = defineRequest('GET_NAME', () => ({ url: '/name' }))
const reducer = {
  name: (name = '', action) => (getName.success.match(action) ? action.payload : name),
  results: resultsReducer,
}

function withHarness(name, body) {
  test(name, async () => {
    const h = createHarness({ reducer, request: { plugins: [watchPlugin()] } })
    await body(h).finally(h.dispose)
  })
}

/** Renders the component, and returns its text once the harness has settled. */
async function textOf(h, Component) {
  const page = createElement(Provider, { store: h.store }, createElement(Component))
  const container = document.createElement('div')
  const root = hasHooks && require('react-dom/client').createRoot(container)
  if (root) root.render(page)
  else require('react-dom').render(page, container)
  await h.settle()
  const text = container.textContent
  if (root) root.unmount()
  else require('react-dom').unmountComponentAtNode(container)
  return text
}

withHarness('redux runs a request from a thunk', async (h) => {
  h.api.get('/name').reply(200, 'Ada')
  h.dispatch((dispatch) => void dispatch(getName()))
  await h.settle()
  assert.deepEqual([h.types, h.getState().name], [['GET_NAME_STARTED', 'GET_NAME_SUCCESS'], 'Ada'])
})

withHarness('redux-saga runs callRequest and a mocked call', async (h) => {
  h.api.get('/name').reply(200, 'Ada')
  h.mockCall(String, (name) => `Hello, ${name}`)
  await h.runSaga(function* () {
    yield put({ type: yield call(String, yield* callRequest(getName())) })
  })
  assert.equal(h.types.at(-1), 'Hello, Ada')
})

withHarness('a component is up to date after settle()', async (h) => {
  h.api.get('/name').reply(200, 'Ada')
  h.dispatch(getName())
  assert.equal(await textOf(h, () => useSelector(({ name }) => name)), 'Ada')
})

withHarness('a hook loads, or says that it needs React 18', async (h) => {
  if (hasHooks) h.api.get('/name').reply(200, 'Ada')
  function Name() {
    try {
      return useRequest(getName()).data ?? ''
    } catch ({ message }) {
      return message
    }
  }
  assert.match(await textOf(h, Name), hasHooks ? /^Ada$/ : /React 18/)
})
