import type { WatchOptions } from '../query/polling/subscribers'
import type { AnyRequest } from '../query/results/select'

/** A request action, or a value that skips the request. */
export type MaybeRequest = AnyRequest | null | undefined | false

/** When a hook's request is sent, and what shows meanwhile. `watchPlugin` can change the defaults. */
export interface UseRequestOptions extends WatchOptions {
  /**
   * While the result for a new argument is `loading`, `data` is that for the previous one.
   * @default false
   */
  keepPrevious?: boolean | undefined
  /**
   * A result younger than this, in milliseconds, is not fetched again on mount, unless it is stale.
   * @default 2000
   */
  freshFor?: number | undefined
  /**
   * How long the result stays in the store after its last use, in milliseconds.
   * @default 60_000
   */
  keepUnusedFor?: number | undefined
}

export interface SelectOption<Data, Selected> {
  /**
   * Picks or derives what the component gets as `data`. It renders only when that changes.
   * @example { select: (todos) => todos.length }
   */
  select?: ((data: Data) => Selected) | undefined
}

export type WithoutPrevious = UseRequestOptions & { keepPrevious?: false | undefined }
