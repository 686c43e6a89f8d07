/* Presents RTK Query's cache in the shape of state that the page reads. */
import {
  createAction,
  isAsyncThunkAction,
  type SerializedError,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { skipToken, type FetchBaseQueryError } from '@reduxjs/toolkit/query'
import { toProblem, type Failure } from '../../app/problem'
import { reducer as sharedReducer, SIGN_OUT, type AppState } from '../../app/reducer'
import type { ExpenseQuery } from '../../expense'
import { api } from './index'

export interface State extends AppState {
  api: ReturnType<typeof api.reducer>
  /** The argument that the list's hook would have. */
  query: ExpenseQuery | null
}

export const listShown = createAction<ExpenseQuery>('listShown')

export function reducer(state: State | undefined, action: UnknownAction): State {
  const cache = api.reducer(state?.api, action)
  const earlier = action.type === SIGN_OUT ? null : (state?.query ?? null)
  const query = listShown.match(action) ? action.payload : earlier
  const list = api.endpoints.listExpenses.select(query ?? skipToken)({ api: cache })
  const failure = list.isError ? toFailure(list.error) : undefined
  const wasCancelled = failure?.kind === 'aborted'
  const shared = sharedReducer(state, asWrite(action))
  // The last page stays while the next one loads, like a hook's `data`, and shows the saved writes.
  const data =
    query !== state?.query || api.endpoints.listExpenses.matchFulfilled(action)
      ? list.data
      : undefined
  return {
    api: cache,
    query,
    page: data ?? shared.page,
    pageQuery: data ? query : shared.pageQuery,
    list: {
      pending: Number(list.isLoading),
      problem: failure && !wasCancelled ? toProblem(failure) : null,
      wasCancelled,
    },
    // Tags fetch the list again, so the page must not.
    listVersion: 0,
    writes: shared.writes,
    isSignedOut: shared.isSignedOut && !query,
  }
}

const STAGES = { pending: 'STARTED', fulfilled: 'SUCCESS', rejected: 'FAILURE' }

/** Renames a mutation's action to the type by which the shared reducer tracks writes. */
function asWrite(action: UnknownAction): UnknownAction {
  if (!isAsyncThunkAction(action) || !action.type.includes('/executeMutation/')) return action
  const { arg, requestStatus } = action.meta
  const { endpointName, originalArgs } = arg as { endpointName: string; originalArgs: unknown }
  const { payload, error } = action as { payload?: FetchBaseQueryError; error?: SerializedError }
  return {
    type: `${endpointName.replace('Expense', '').toUpperCase()}_EXPENSE_${STAGES[requestStatus]}`,
    payload: error ? toFailure(payload ?? error) : payload,
    meta: { arg: originalArgs },
  }
}

function toFailure(error: FetchBaseQueryError | SerializedError): Failure {
  if (!('status' in error)) return { kind: error.name === 'AbortError' ? 'aborted' : 'setup' }
  if (typeof error.status === 'number')
    return { kind: 'http', status: error.status, body: error.data }
  if (error.status !== 'PARSING_ERROR')
    return { kind: error.status === 'TIMEOUT_ERROR' ? 'timeout' : 'network' }
  const status = error.originalStatus
  return status < 300 ? { kind: 'parse' } : { kind: 'http', status }
}
