import type { Reducer, StoreEnhancer, StoreEnhancerStoreCreator } from 'redux'
import { isReduxInternal } from '../adapters/redux'
import type { LifecycleTracker } from './lifecycle'
import type { RecordedAction } from './pattern'

/** Is notified of each action's result. */
export interface Observer {
  /** `action` is absent if the store lacks the probe's enhancer. */
  onState?(state: unknown, action?: RecordedAction): void
  onReducerError?(error: unknown, action: RecordedAction): void
}

/** Wraps the reducer, so that it records the same actions wherever it is among the enhancers. */
export function recordingEnhancer(
  lifecycle: LifecycleTracker,
  observers: ReadonlySet<Observer>,
  record: (action: RecordedAction) => void,
): StoreEnhancer {
  const recording =
    (reducer: Reducer): Reducer =>
    (state: unknown, action) => {
      if (isReduxInternal(action)) return reducer(state, action)
      record(action)
      lifecycle.track(action)
      try {
        const next: unknown = reducer(state, action)
        for (const observer of observers) observer.onState?.(next, action)
        return next
      } catch (error) {
        lifecycle.forget(action)
        for (const observer of observers) observer.onReducerError?.(error, action)
        throw error
      }
    }

  return ((createStore: StoreEnhancerStoreCreator) =>
    (reducer: Reducer, preloadedState: unknown) => {
      const store = createStore(recording(reducer), preloadedState)
      return { ...store, replaceReducer: (next: Reducer) => store.replaceReducer(recording(next)) }
    }) as StoreEnhancer
}
