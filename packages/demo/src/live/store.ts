import {
  authPlugin,
  cachePlugin,
  createRequestMiddleware,
  invalidateTags,
  offlinePlugin,
  progressPlugin,
  watchPlugin,
} from '@redux-courier/middleware'
import type { Devtools } from '@redux-courier/middleware/devtools'
import { outboxPlugin } from '@redux-courier/middleware/outbox'
import { streamPlugin } from '@redux-courier/middleware/stream'
import { configureStore, createListenerMiddleware, type Store } from '@reduxjs/toolkit'
import { createLogger } from 'redux-logger'
import type { Api } from '../app/implementation'
import { addExpense, replacePlaceholder } from './expenses'
import { showProblem } from './outbox'
import { reducer, type LiveState } from './reducer'
import { followChanges, refreshTokens, signIn } from './requests'
import type { LiveDispatch } from './thunk'
import { WRITE_CREATORS } from './writes'

export type LiveStore = { dispatch: LiveDispatch } & Store<LiveState>

/** On a slow machine, these checks would otherwise warn about how long they take. */
const CHECKS = {
  immutableCheck: { warnAfter: Infinity },
  serializableCheck: { warnAfter: Infinity },
}

/** A store with every plugin. */
export function createLiveStore(
  { fetch, isOnline }: { fetch: Api['fetch']; isOnline(): boolean },
  devtools: Devtools,
  preloadedState: Partial<LiveState>,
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
    requests: WRITE_CREATORS,
    // The demo has no accounts, so whoever is signed in is the same guest.
    owner: ({ session }) => (session.accessToken ? 'guest' : null),
    onProblem: (problem) => store.dispatch(showProblem(problem)),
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
      watchPlugin({ autoBatch: true, onReconnect: true }),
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
  listener.startListening({
    matcher: addExpense.success.match,
    effect: ({ payload }, { dispatch }) => void dispatch(replacePlaceholder(payload)),
  })

  const logger = createLogger(devtools.loggerOptions())
  const store: LiveStore = configureStore({
    reducer,
    preloadedState,
    middleware: (getDefault) =>
      getDefault(CHECKS).prepend(requests, listener.middleware).concat(logger),
    devTools: { ...devtools.reduxDevToolsOptions(), name: 'Live' },
  })
  return store
}
