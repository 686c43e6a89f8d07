import {
  cachePlugin,
  createRequestMiddleware,
  extendRequest,
  resultsReducer,
  watchPlugin,
} from '@redux-courier/middleware'
import { useRequest, useSend } from '@redux-courier/middleware/react'
import { JSDOM } from 'jsdom'
import { createElement } from 'react'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startServer } from '../../../middleware/test/support/server'
import { documentOf, generate } from '../support/project'

const ids = { name: 'ids', in: 'query', explode: false, schema: { items: { type: 'integer' } } }
const PETS = documentOf({
  '/pets': {
    get: { operationId: 'listPets', tags: ['pets'], parameters: [ids] },
    post: { operationId: 'addPet', tags: ['pets'] },
  },
})

test('hooks share a generated read, and with --tags a write refreshes it', async () => {
  const api = await (await generate(PETS, '--tags')).load()
  const listPets = extendRequest(api.listPets, () => ({ retry: 2 }))
  const server = await startServer(({ json }, index) => json({ index }))
  const plugins = [watchPlugin(), cachePlugin()]
  const store = createStore(
    combineReducers({ results: resultsReducer }),
    applyMiddleware(createRequestMiddleware({ baseUrl: server.url, plugins })),
  )

  // The generator needs Node's own globals, so the DOM comes after it.
  const { window } = new JSDOM()
  for (const name of ['window', 'document', 'navigator']) vi.stubGlobal(name, window[name])
  const { act, renderHook, waitFor } = await import('@testing-library/react')
  const { result, unmount } = renderHook(
    () => ({
      // Each call makes a new `encodeParams`, which must not make it another request.
      lists: [1, 2].map(() => useRequest(listPets({ query: { ids: [1, 2] } })).data),
      add: useSend(api.addPet)[0],
    }),
    { wrapper: ({ children }) => createElement(Provider, { store, children }) },
  )
  onTestFinished(unmount)
  const expectLists = (data) =>
    waitFor(() => expect(result.current.lists).toEqual([data, data]), { timeout: 30_000 })

  await expectLists({ index: 0 })
  await act(() => result.current.add())
  await expectLists({ index: 2 })
  expect(server.exchanges.map(({ method, url }) => `${method} ${url}`)).toEqual([
    'GET /pets?ids=1,2',
    'POST /pets',
    'GET /pets?ids=1,2',
  ])
})
