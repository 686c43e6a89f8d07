import {
  authPlugin,
  cachePlugin,
  createRequestMiddleware,
  offlinePlugin,
  progressPlugin,
  requestsReducer,
  watchPlugin,
  type ProgressAction,
  type RequestDispatch,
} from '@redux-courier/middleware'
import type { Devtools } from '@redux-courier/middleware/devtools'
import {
  combineReducers,
  configureStore,
  createReducer,
  isAnyOf,
  type Store,
} from '@reduxjs/toolkit'
import { createLogger } from 'redux-logger'
import type { Api } from '../app/implementation'
import type { Receipt, Tokens } from '../expense'
import { expenses, getTotal, listReceipts, refreshTokens, signIn, uploadReceipt } from './requests'

const reducer = combineReducers({
  requests: requestsReducer,
  expenses: expenses.reducer,
  session: createReducer<Partial<Tokens> & { renewals: number }>({ renewals: -1 }, (builder) =>
    builder.addMatcher(
      isAnyOf(signIn.success, refreshTokens.success),
      ({ renewals }, { payload }) => ({ ...payload, renewals: renewals + 1 }),
    ),
  ),
  total: createReducer(null as { count: number; amount: number } | null, (builder) =>
    builder.addCase(getTotal.success, (_, { payload }) => payload),
  ),
  receipts: createReducer([] as Receipt[], (builder) =>
    builder.addCase(listReceipts.success, (_, { payload }) => payload),
  ),
  uploaded: createReducer(0, (builder) =>
    builder
      .addCase(uploadReceipt.started, () => 0)
      .addCase<string, ProgressAction>(
        `${uploadReceipt.type}_PROGRESS`,
        (share, { payload: { direction, loaded, total } }) =>
          direction === 'upload' && total ? loaded / total : share,
      ),
  ),
})

export type LiveState = ReturnType<typeof reducer>

export type LiveStore = Store<LiveState> & { dispatch: RequestDispatch }

/** A store with every plugin. */
export function createLiveStore(fetch: Api['fetch'], devtools: Devtools): LiveStore {
  const auth = authPlugin<LiveState>({
    async refresh({ dispatch, getState }) {
      const final = await dispatch(refreshTokens(getState().session.refreshToken))
      // A restarted server knows no tokens. A real app would show its sign-in page here.
      return final.meta.status === 401 ? dispatch(signIn()) : final
    },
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
      cachePlugin(),
      watchPlugin(),
      offlinePlugin(),
      progressPlugin(),
    ],
  })
  return configureStore({
    reducer,
    middleware: (getDefault) =>
      getDefault().prepend(requests).concat(createLogger(devtools.loggerOptions())),
    devTools: { ...devtools.reduxDevToolsOptions(), name: 'Live' },
  })
}
