/* A row that fetches its own id, as the docs of each library write it. */
import {
  cachePlugin,
  createRequestMiddleware,
  defineRequest,
  resultsReducer,
  watchPlugin,
} from '@redux-courier/middleware'
import { useRequest } from '@redux-courier/middleware/react'
import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
import { createElement, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import useSWR, { SWRConfig } from 'swr'

const BASE_URL = 'http://api.test'

interface Item {
  id: number
}

export interface App {
  useItem(id: number): Item | undefined
  wrap(children: ReactNode): ReactNode
  /** Dispatches an action that has nothing to do with the rows, if it has a store. */
  dispatch?(action: { type: string }): void
  /** Releases what its timers hold. */
  clear?(): void
}

const ticks = (count = 0, { type }: { type: string }): number => count + Number(type === 'TICK')

async function fetchItem(path: string, signal?: AbortSignal): Promise<Item> {
  const response = await fetch(BASE_URL + path, { signal })
  if (!response.ok) throw new Error(`status ${response.status}`)
  return response.json()
}

function courier(): App {
  const getItem = defineRequest<Item, number>('GET_ITEM', (id) => ({
    url: '/items/:id',
    path: { id },
  }))
  const plugins = [watchPlugin({ autoBatch: true }), cachePlugin()]
  const store = configureStore({
    reducer: { results: resultsReducer, ticks },
    middleware: (getDefault) =>
      getDefault().prepend(
        createRequestMiddleware({ baseUrl: BASE_URL, timeout: 600_000, plugins }),
      ),
  })
  return {
    useItem: (id) => useRequest(getItem(id)).data,
    wrap: (children) => createElement(Provider, { store, children }),
    dispatch: store.dispatch,
  }
}

function rtkQuery(): App {
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl: BASE_URL }),
    endpoints: (build) => ({
      getItem: build.query<Item, number>({ query: (id) => `/items/${id}` }),
    }),
  })
  const store = configureStore({
    reducer: { api: api.reducer, ticks },
    middleware: (getDefault) => getDefault().concat(api.middleware),
  })
  return {
    useItem: (id) => api.useGetItemQuery(id).data,
    wrap: (children) => createElement(Provider, { store, children }),
    dispatch: store.dispatch,
    clear: () => store.dispatch(api.util.resetApiState()),
  }
}

function tanStackQuery(): App {
  const client = new QueryClient()
  return {
    useItem: (id) =>
      useQuery({
        queryKey: ['item', id],
        queryFn: ({ signal }) => fetchItem(`/items/${id}`, signal),
      }).data,
    wrap: (children) => createElement(QueryClientProvider, { client }, children),
    clear: () => client.clear(),
  }
}

function swr(): App {
  const value = { provider: () => new Map() }
  return {
    useItem: (id) => useSWR(`/items/${id}`, fetchItem).data,
    wrap: (children) => createElement(SWRConfig, { value }, children),
  }
}

export const REACT_CONTENDERS = [
  { name: 'Redux Courier', create: courier },
  { name: 'SWR', create: swr },
  // Their time a row grows with the list, so the long one would take minutes.
  { name: 'TanStack Query', create: tanStackQuery, skipsLongList: true },
  { name: 'RTK Query', create: rtkQuery, skipsLongList: true },
]
