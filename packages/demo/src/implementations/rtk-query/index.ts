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
import type { Expense, ExpenseDraft, ExpenseEdit, ExpensePage, ExpenseQuery } from '../../expense'

export type Settings = FetchBaseQueryArgs & Pick<RetryOptions, 'backoff'>
type BaseQuery = BaseQueryFn<FetchArgs, unknown, FetchBaseQueryError>

// Each store has a server of its own, so the settings come as the thunks' extra argument.
const baseQuery: BaseQuery = (args, api, options) => {
  const { backoff, ...settings } = api.extra as Settings
  return retry(fetchBaseQuery(settings), { maxRetries: 0, backoff })(args, api, options)
}

function retryTwiceOn(...statuses: (number | string)[]): RetryOptions {
  return {
    retryCondition(reason, _args, { attempt }) {
      const error = reason as FetchBaseQueryError
      const status = error.status === 'PARSING_ERROR' ? error.originalStatus : error.status
      return attempt <= 2 && statuses.includes(status)
    },
  }
}

export const api = createApi({
  baseQuery,
  tagTypes: ['Expense'],
  // The other implementations write to the same data.
  refetchOnMountOrArgChange: true,
  endpoints: (build) => ({
    listExpenses: build.query<ExpensePage, ExpenseQuery>({
      query: (params) => ({ url: '/expenses', params }),
      extraOptions: retryTwiceOn('FETCH_ERROR', 'TIMEOUT_ERROR', 408, 429, 500, 502, 503, 504),
      providesTags: ['Expense'],
    }),
    addExpense: build.mutation<Expense, ExpenseDraft>({
      query: (body) => {
        const headers = { 'idempotency-key': crypto.randomUUID() }
        return { method: 'POST', url: '/expenses', headers, body }
      },
      extraOptions: retryTwiceOn('FETCH_ERROR', 'TIMEOUT_ERROR'),
      invalidatesTags: ['Expense'],
    }),
    updateExpense: build.mutation<Expense, ExpenseEdit>({
      query: ({ id, ...body }) => ({ method: 'PATCH', url: `/expenses/${id}`, body }),
      invalidatesTags: ['Expense'],
    }),
    deleteExpense: build.mutation<null, number>({
      query: (id) => ({ method: 'DELETE', url: `/expenses/${id}` }),
      invalidatesTags: ['Expense'],
    }),
  }),
})
