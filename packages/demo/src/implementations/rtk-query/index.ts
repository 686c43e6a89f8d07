import {
  createApi,
  fetchBaseQuery,
  retry,
  type BaseQueryFn,
  type FetchArgs,
  type FetchBaseQueryArgs,
  type FetchBaseQueryError,
  type RetryOptions,
} from '@reduxjs/toolkit/query'
import type { Add, Delete, Edit } from '../../app/write'
import type { Expense, ExpensePage, ExpenseQuery } from '../../expense'

export type Settings = FetchBaseQueryArgs & Pick<RetryOptions, 'backoff'>
type BaseQuery = BaseQueryFn<FetchArgs, unknown, FetchBaseQueryError>

// Each store has a server of its own, so the settings come as the thunks' extra argument.
const baseQuery: BaseQuery = (args, api, options) => {
  const { backoff, timeout, ...settings } = api.extra as Settings
  // @scenario server-error timeout
  const send = fetchBaseQuery({ ...settings, timeout })
  // @scenario flaky
  return retry(send, { maxRetries: 0, backoff })(args, api, options)
}

function retryTwiceOn(...statuses: (number | string)[]): RetryOptions {
  return {
    // @scenario flaky
    retryCondition(reason, _args, { attempt }) {
      const error = reason as FetchBaseQueryError
      const status = error.status === 'PARSING_ERROR' ? error.originalStatus : error.status
      return attempt <= 2 && statuses.includes(status)
    },
  }
}

// @scenario lost-reply
function write(method: string, url: string, key: string, body?: object): FetchArgs {
  return { method, url, headers: { 'idempotency-key': key }, body }
}

export const api = createApi({
  baseQuery,
  tagTypes: ['Expense'],
  // The other implementations write to the same data.
  refetchOnMountOrArgChange: true,
  endpoints: (build) => ({
    // @scenario success out-of-order
    listExpenses: build.query<ExpensePage, ExpenseQuery>({
      query: (params) => ({ url: '/expenses', params }),
      // @scenario flaky
      extraOptions: retryTwiceOn('FETCH_ERROR', 'TIMEOUT_ERROR', 408, 429, 500, 502, 503, 504),
      providesTags: ['Expense'],
    }),
    // @scenario lost-reply
    addExpense: build.mutation<Expense, Add>({
      query: ({ fields, key }) => write('POST', '/expenses', key, fields),
      extraOptions: retryTwiceOn('FETCH_ERROR', 'TIMEOUT_ERROR'),
      invalidatesTags: ['Expense'],
    }),
    // @scenario overlapping-edits
    updateExpense: build.mutation<Expense, Edit>({
      query: ({ id, fields, key }) => write('PATCH', `/expenses/${id}`, key, fields),
      invalidatesTags: ['Expense'],
    }),
    deleteExpense: build.mutation<null, Delete>({
      query: ({ id, key }) => write('DELETE', `/expenses/${id}`, key),
      invalidatesTags: ['Expense'],
    }),
  }),
})
