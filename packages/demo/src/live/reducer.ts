import { requestsReducer, resetRequests, resultsReducer } from '@redux-courier/middleware'
import { combineReducers, createReducer, isAnyOf } from '@reduxjs/toolkit'
import type { Tokens } from '../expense'
import { addSamples, refreshTokens, signIn } from './requests'
import { storageProblemsSlice } from './storage-problems'
import { uploadSlice } from './upload'
import { writesSlice } from './writes'

interface Session extends Partial<Tokens> {
  refreshes: number
  /** A new visitor is signed in automatically, but not one who has signed out. */
  hasSignedOut?: boolean
}

const slices = combineReducers({
  requests: requestsReducer,
  results: resultsReducer,
  writes: writesSlice.reducer,
  storageProblems: storageProblemsSlice.reducer,
  upload: uploadSlice.reducer,
  session: createReducer<Session>({ refreshes: 0 }, (builder) =>
    builder
      .addMatcher(resetRequests.match, (session) => ({ ...session, hasSignedOut: true }))
      .addMatcher(isAnyOf(signIn.success, refreshTokens.success), (session, { payload }) => ({
        ...payload,
        refreshes: session.accessToken ? session.refreshes + 1 : 0,
      })),
  ),
  /** The idempotency key of samples that the server has not confirmed. The next try reuses it. */
  samplesKey: createReducer<string | null>(null, (builder) =>
    builder
      .addCase(addSamples.started, (_, { meta }) => meta.arg)
      .addCase(addSamples.success, () => null),
  ),
})

export type LiveState = ReturnType<typeof slices>

/** Signing out resets every slice. */
export const reducer: typeof slices = (state, action) =>
  slices(resetRequests.match(action) ? undefined : state, action)
