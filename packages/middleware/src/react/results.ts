/* The types of what the hooks return. */
import type { RequestFailure } from '../actions/request-error'
import type { RequestResult } from '../query/results/select'

type Status = RequestResult['status']

/** `status`, and a flag for each of its values. Any of them narrows `data` and `error`. */
export interface Flags<Current extends Status> {
  status: Current
  /** Whether there is no result yet. During a refetch it is `false`, and `isFetching` is `true`. */
  isLoading: Current extends 'loading' ? true : false
  isSuccess: Current extends 'success' ? true : false
  isError: Current extends 'failure' ? true : false
}

export const flagsOf = (status: Status): Flags<Status> => ({
  status,
  isLoading: status === 'loading',
  isSuccess: status === 'success',
  isError: status === 'failure',
})

interface QueryResult<Current extends Status, Data, Error, UpdatedAt> extends Flags<Current> {
  data: Data
  error: Error
  /** When the server's data arrived, by `Date.now()`. */
  updatedAt: UpdatedAt
  /** Whether a request is in flight or waits out a backoff, be it the first or a refetch. */
  isFetching: boolean
  /** Fetches the current request again, past the HTTP cache. Its promise never rejects. */
  refetch(): Promise<void>
}

/** What `useRequest` returns. `Previous` is the data that `keepPrevious` shows while it loads. */
export type UseRequestResult<Data = unknown, Previous = never> =
  | QueryResult<'idle', undefined, undefined, undefined>
  | QueryResult<'loading', Previous | undefined, undefined, undefined>
  | QueryResult<'success', Data, undefined, number>
  | QueryResult<'failure', Data | undefined, RequestFailure, number | undefined>

/** What `useSuspenseRequest` returns. There is always data, and only a refetch can be a `failure`. */
export type UseSuspenseRequestResult<Data = unknown> =
  | QueryResult<'success', Data, undefined, number>
  | QueryResult<'failure', Data, RequestFailure, number>

/** Any of these, as the hooks see it inside. */
export type View = QueryResult<Status, unknown, RequestFailure | undefined, number | undefined>

interface SendResult<Current extends Status, Data, Error, Arg> extends Flags<Current> {
  data: Data
  error: Error
  /** The argument of the latest call. */
  arg: Arg
  /** Goes back to `idle`. A request in flight continues. */
  reset(): void
}

/** The state of the latest call of `useSend`'s function. An abort leaves it `idle`. */
export type SendState<Data = unknown, Arg = unknown> =
  | SendResult<'idle', undefined, undefined, undefined>
  | SendResult<'loading', undefined, undefined, Arg>
  | SendResult<'success', Data, undefined, Arg>
  | SendResult<'failure', Data | undefined, RequestFailure, Arg>
