import type { Reducer, StoreEnhancer, StoreEnhancerStoreCreator } from 'redux'
import type { Ledger } from './ledger'
import type { RecordedAction } from './pattern'

const REDUX_OWN = /^@@(redux\/|INIT$)/

/** Listens at the reducer, so it hears the same wherever it stands among the enhancers. */
export function recordingEnhancer(
  ledger: Ledger,
  record: (action: RecordedAction) => void,
): StoreEnhancer {
  const recording =
    (reducer: Reducer): Reducer =>
    (state: unknown, action) => {
      if (REDUX_OWN.test(action.type)) return reducer(state, action)
      record(action)
      ledger.enter(action)
      try {
        return reducer(state, action)
      } catch (error) {
        ledger.strike(action)
        throw error
      }
    }

  return ((createStore: StoreEnhancerStoreCreator) =>
    (reducer: Reducer, preloadedState: unknown) => {
      const store = createStore(recording(reducer), preloadedState)
      return { ...store, replaceReducer: (next: Reducer) => store.replaceReducer(recording(next)) }
    }) as StoreEnhancer
}
