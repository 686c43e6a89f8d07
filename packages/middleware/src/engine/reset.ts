/*
 * `resetRequests`: ends every request, and every request that is made in reaction to that.
 *
 * redux-saga needs more care. During a saga's `put`, it queues both the actions that sagas take and
 * the actions that they put. So a reset's FAILUREs are flagged to skip that queue, and the requests
 * that sagas create in reaction are remembered until the queue has been emptied.
 */
import type { RequestAction } from '../actions/request-action'
import { collectRequestsCreated } from '../actions/reset-reactions'
import type { RequestSpec } from '../actions/spec'
import { isolate } from '../values/isolate'
import { allFlights, type Lanes } from './lanes'
import type { ActiveRequest, PluginHooks } from './plugin'

/** redux-saga sets this on each action that a saga puts, and gives such an action to sagas at once. */
const SAGA_ACTION = '@@redux-saga/SAGA_ACTION'

export const isPutBySaga = (action: unknown): boolean =>
  Boolean((action as { [SAGA_ACTION]?: true } | undefined)?.[SAGA_ACTION])

type MayFinish = (request: ActiveRequest) => boolean

export interface Resetter {
  /** Aborts every request but those that may finish, and makes the plugins drop the user's data. */
  reset(mayFinish?: MayFinish): void
  /** Whether the request is a reaction to a reset's FAILURE, and so would be sent as the old user. */
  forbids(action: RequestAction): boolean
  /** Runs the dispatch of an action that a saga has put. */
  duringSagaPut<Result>(dispatch: () => Result): Result
  /** Is called before a request dispatches one of its actions. */
  flagForSagas(action: object): void
}

export function createResetter(lanes: Lanes, plugins: readonly PluginHooks[]): Resetter {
  const queuedBySagas = new Set<RequestSpec>()
  let resets = 0
  let sagaPuts = 0

  function endEverything(mayFinish?: MayFinish): void {
    resets++
    for (const flight of allFlights(lanes)) if (!mayFinish?.(flight)) flight.abortFor('reset')
    for (const hooks of plugins) isolate(() => hooks.reset?.())
    resets--
  }

  return {
    reset(mayFinish) {
      if (sagaPuts === 0) return endEverything(mayFinish)
      collectRequestsCreated(queuedBySagas, () => endEverything(mayFinish))
      // redux-saga empties its queue synchronously.
      void Promise.resolve().then(() => queuedBySagas.clear())
    },

    forbids: (action) =>
      resets > 0 || (isPutBySaga(action) && queuedBySagas.has(action.meta.request)),

    duringSagaPut(dispatch) {
      sagaPuts++
      try {
        return dispatch()
      } finally {
        sagaPuts--
      }
    },

    flagForSagas(action) {
      // This leaves a frozen action alone, where `Object.defineProperty` would throw.
      if (resets > 0 && sagaPuts > 0) Reflect.defineProperty(action, SAGA_ACTION, { value: true })
    },
  }
}
