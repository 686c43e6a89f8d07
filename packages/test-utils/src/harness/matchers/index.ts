import type { RequestFailure } from '@redux-courier/middleware'
import type { ActionPattern, RecordedAction } from '../../store/pattern'
import { toHaveDispatched, toHaveDispatchedAction, toHaveDispatchedInOrder } from './dispatched'
import { toHaveFailed, toHaveSucceeded } from './requests'

/** A type, a creator, a predicate, or some of an action's fields. */
type ExpectedAction = ActionPattern<unknown> | RecordedAction

interface RequestStages<Data> {
  type: string
  success: { match(action: unknown): action is { payload: Data } }
}

/** The matchers that `/vitest` and `/jest` add to `expect(h)`. */
export interface HarnessMatchers {
  /** Exactly these actions reached the reducer, in this order. */
  toHaveDispatched(actions: readonly ExpectedAction[]): void
  /** These actions reached the reducer in this order, with any others between them. */
  toHaveDispatchedInOrder(actions: readonly ExpectedAction[]): void
  /** Some action that reached the reducer matches. With `.not`, none does. */
  toHaveDispatchedAction(action: ExpectedAction): void
  /** A request of this creator succeeded, with exactly this data if it is given. */
  toHaveSucceeded<Data>(creator: RequestStages<Data>, data?: NoInfer<Data>): void
  /** A request of this creator failed, with at least these fields if they are given. */
  toHaveFailed(creator: RequestStages<unknown>, failure?: Partial<RequestFailure>): void
}

export const matchers = {
  toHaveDispatched,
  toHaveDispatchedInOrder,
  toHaveDispatchedAction,
  toHaveSucceeded,
  toHaveFailed,
} satisfies Record<keyof HarnessMatchers, unknown>
