/*
 * Nothing ties a thunk's or a saga's actions to its `fetch`, so they are matched by timing. The
 * action before a call is the last that a reducer saw. The actions after it are those that come in
 * the same turn of the event loop as its response or its body, until another response arrives.
 */
import type { Reducer, StoreEnhancer } from 'redux'
import type { LooseAction } from '../capture/request-capture'
import { isolate } from '../journal'
import type { Transition } from '../writer'

export interface TimedAction {
  action: LooseAction
  /** By `performance.now()`. */
  time: number
}

export interface NearbyActions {
  enhancer: StoreEnhancer
  latest(): TimedAction | undefined
  /** Passes the actions of the current turn to the listener. */
  follow(listener: (transition: Transition) => void): void
}

export function createNearbyActions(): NearbyActions {
  let isInStore = false
  let latest: TimedAction | undefined
  let follower: ((transition: Transition) => void) | undefined

  /** Unlike `dispatch`, the reducer sees every action wherever the enhancer is listed. */
  const watch =
    (reducer: Reducer): Reducer =>
    (before, action) => {
      const after: unknown = reducer(before, action)
      if (!/^@@(redux\/|INIT)/.test(String(action.type))) {
        latest = { action, time: performance.now() }
        isolate(() => follower?.({ action, before, after }))
      }
      return after
    }

  const enhancer: StoreEnhancer = (createStore) => (reducer, preloadedState) => {
    isInStore = true
    const store = createStore(watch(reducer as Reducer) as typeof reducer, preloadedState)
    return { ...store, replaceReducer: (next) => store.replaceReducer(watch(next as Reducer)) }
  }

  return {
    enhancer,
    latest: () => latest,
    follow(listener) {
      if (!isInStore) return
      const own = (transition: Transition): void => listener(transition)
      follower = own
      setTimeout(() => {
        if (follower === own) follower = undefined
      })
    },
  }
}
