import {
  authPlugin,
  cachePlugin,
  createRequestMiddleware,
  invalidateTags,
  offlinePlugin,
  progressPlugin,
  watchPlugin,
  type RequestDispatch,
} from '@redux-courier/middleware'
import type { Devtools } from '@redux-courier/middleware/devtools'
import { outboxPlugin } from '@redux-courier/middleware/outbox'
import { streamPlugin } from '@redux-courier/middleware/stream'
import { configureStore, createListenerMiddleware, type Store } from '@reduxjs/toolkit'
import { createLogger } from 'redux-logger'
import type { Api } from '../app/implementation'
import { reducer, type LiveState } from './reducer'
import { expenses, followChanges, refreshTokens, signIn } from './requests'

export type LiveStore = Store<LiveState> & { dispatch: RequestDispatch }

/** A long list would have these checks warn of the time that they take themselves. */
const CHECKS = {
  immutableCheck: { warnAfter: Infinity },
  serializableCheck: { warnAfter: Infinity },
}

/** A store with every plugin. */
export function createLiveStore(
  { fetch, isOnline }: { fetch: Api['fetch']; isOnline(): boolean },
  devtools: Devtools,
): LiveStore {
  const auth = authPlugin<LiveState>({
    async refresh({ dispatch, getState }) {
      const { refreshToken } = getState().session
      if (!refreshToken) return false
      const final = await dispatch(refreshTokens(refreshToken))
      // A restarted server knows no tokens. A real app would show its sign-in page here.
      return final.meta.status === 401 ? dispatch(signIn()) : final
    },
  })
  const outbox = outboxPlugin<LiveState>({
    // A delete is left out, so that the view also shows a write that fails and is taken back.
    requests: [expenses.add, expenses.update],
    // The demo has no accounts, so whoever is signed in is the same guest.
    owner: ({ session }) => (session.accessToken ? 'guest' : null),
  })
  const requests = createRequestMiddleware<LiveState>({
    baseUrl: '/api',
    fetch,
    headers: ({ session: { accessToken } }) => ({
      authorization: accessToken && `Bearer ${accessToken}`,
    }),
    plugins: [
      devtools.plugin,
      auth,
      outbox,
      cachePlugin(),
      watchPlugin(),
      offlinePlugin({ isOnline }),
      progressPlugin(),
      streamPlugin(),
    ],
  })

  const listener = createListenerMiddleware()
  listener.startListening({
    matcher: followChanges.chunk.match,
    effect: (_, { dispatch }) => void dispatch(invalidateTags(['expenses', 'receipts'])),
  })

  const logger = createLogger(devtools.loggerOptions())
  return configureStore({
    reducer,
    middleware: (getDefault) =>
      getDefault(CHECKS).prepend(requests, listener.middleware).concat(logger),
    devTools: { ...devtools.reduxDevToolsOptions(), name: 'Live' },
  })
}
