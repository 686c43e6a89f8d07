import { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'
import axios from 'axios'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { expect, test } from 'vitest'
import { lunch, startApi } from '../support/api'

const byUrl = () => (method, url, body) => ({ method, url, body })

function byAxios(baseURL) {
  const client = axios.create({ baseURL, proxy: false })
  return (method, url, data) => ({
    run: async ({ signal }) => (await client({ method, url, data, signal })).data || null,
  })
}

/** Lists, adds, edits, is refused and deletes. Returns what the reducers saw. */
async function useTheApi(createSpec) {
  const baseUrl = `${(await startApi()).url}/api`
  const toSpec = createSpec(baseUrl)
  const store = createStore(
    (seen = [], { type, payload }) => (type.startsWith('@@') ? seen : [...seen, { type, payload }]),
    applyMiddleware(createRequestMiddleware({ baseUrl })),
  )
  const send = (type, ...call) => store.dispatch(defineRequest(type, () => toSpec(...call))())

  await send('LIST', 'GET', '/expenses')
  const { id } = await send('ADD', 'POST', '/expenses', lunch).unwrap()
  await send('EDIT', 'PATCH', `/expenses/${id}`, { amount: 14 })
  await send('EDIT', 'PATCH', `/expenses/${id}`, { amount: -1 })
  await send('LIST', 'GET', '/expenses')
  await send('DELETE', 'DELETE', `/expenses/${id}`)
  await send('LIST', 'GET', '/expenses')

  // A failure's message begins with the path in one case, and with the type in the other.
  return JSON.parse(JSON.stringify(store.getState()).replace(/"[^"]* failed: /g, '"'))
}

test('the API gives the reducers the same through url and through run with axios', async () => {
  const seen = await useTheApi(byUrl)
  expect(seen.filter(({ type }) => !type.endsWith('_STARTED'))).toMatchObject([
    { type: 'LIST_SUCCESS', payload: { items: [] } },
    { type: 'ADD_SUCCESS', payload: lunch },
    { type: 'EDIT_SUCCESS', payload: { amount: 14 } },
    { type: 'EDIT_FAILURE', payload: { kind: 'http', status: 422, body: expect.any(Object) } },
    { type: 'LIST_SUCCESS', payload: { items: [{ ...lunch, amount: 14 }] } },
    { type: 'DELETE_SUCCESS', payload: null },
    { type: 'LIST_SUCCESS', payload: { items: [] } },
  ])
  expect(await useTheApi(byAxios)).toEqual(seen)
})
