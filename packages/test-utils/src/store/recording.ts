import type { Reducer, StoreEnhancer, StoreEnhancerStoreCreator } from 'redux'
import type { Ledger } from './ledger'
import type { RecordedAction } from './pattern'

const REDUX_OWN = /^@@(redux\/|INIT$)/

/** Hears what becomes of each action. */
export interface Observer {
  onState(state: unknown): void
  onReducerError(error: unknown): void
}

/** Listens at the reducer, so it hears the same wherever it stands among the enhancers. */
export function recordingEnhancer(
  ledger: Ledger,
  observers: ReadonlySet<Observer>,
  record: (action: RecordedAction) => void,
): StoreEnhancer {
  const recording =
    (reducer: Reducer): Reducer =>
    (state: unknown, action) => {
      if (REDUX_OWN.test(action.type)) return reducer(state, action)
      record(action)
      ledger.enter(action)
      try {
        const next: unknown = reducer(state, action)
        for (const observer of observers) observer.onState(next)
        return next
      } catch (error) {
        ledger.strike(action)
        for (const observer of observers) observer.onReducerError(error)
        throw error
      }
    }

  return ((createStore: StoreEnhancerStoreCreator) =>
    (reducer: Reducer, preloadedState: unknown) => {
      const store = createStore(recording(reducer), preloadedState)
      return { ...store, replaceReducer: (next: Reducer) => store.replaceReducer(recording(next)) }
    }) as StoreEnhancer
}
