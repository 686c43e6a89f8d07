import { requestsReducer, resetRequests, resultsReducer } from '@redux-courier/middleware'
import { combineReducers, createReducer, isAnyOf } from '@reduxjs/toolkit'
import type { Tokens } from '../expense'
import { savedReducer } from './edits'
import { refusalsReducer } from './refusals'
import { refreshTokens, signIn, uploadReceipt } from './requests'

interface Session extends Partial<Tokens> {
  renewals: number
  /** A visitor is signed in unasked, but not after signing out. */
  hasSignedOut?: boolean
}

const slices = combineReducers({
  requests: requestsReducer,
  results: resultsReducer,
  saved: savedReducer,
  refusals: refusalsReducer,
  session: createReducer<Session>({ renewals: -1 }, (builder) =>
    builder
      .addMatcher(resetRequests.match, (session) => ({ ...session, hasSignedOut: true }))
      .addMatcher(isAnyOf(signIn.success, refreshTokens.success), ({ renewals }, { payload }) => ({
        ...payload,
        renewals: renewals + 1,
      })),
  ),
  uploaded: createReducer(0, (builder) =>
    builder
      .addCase(uploadReceipt.started, () => 0)
      .addCase(uploadReceipt.progress, (share, { payload: { direction, loaded, total } }) =>
        direction === 'upload' && total ? loaded / total : share,
      ),
  ),
})

export type LiveState = ReturnType<typeof slices>

/** Signing out starts every slice afresh. */
export const reducer: typeof slices = (state, action) =>
  slices(resetRequests.match(action) ? undefined : state, action)
