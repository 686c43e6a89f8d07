/* Watches stores for changes, and tells which action made each where that can be seen. */
import type { StoreEnhancer } from 'redux'
import { intercept } from '../../context/patch'

/** The part of a Redux store that is watched. */
export interface TrackableStore {
  dispatch: (action: never) => unknown
  getState: () => unknown
  subscribe(listener: () => void): unknown
}

export interface StoreChange {
  /** Counts the stores of a test file, in the order of their creation. */
  store: number
  before: unknown
  state: unknown
  actionType: string | undefined
}

export interface StoreEvents {
  onFound(): void
  /** The app is about to act, perhaps by sending a request. */
  onUse(): void
  onChange(change: StoreChange): void
}

export interface StoreWatcher {
  /** Sees the actions that are dispatched on this object, and by the thunks among them. */
  track(store: TrackableStore): void
  /** Enhancers for a store that is being created: inside its middleware, and around it. */
  inner: StoreEnhancer
  outer: StoreEnhancer
}

type Dispatch = (action: unknown, ...rest: unknown[]) => unknown

export function createStoreWatcher({ onFound, onUse, onChange }: StoreEvents): StoreWatcher {
  /** By `getState`, which enhancers pass on as it is. */
  const tracked = new WeakSet<object>()
  let count = 0

  function track(store: TrackableStore): void {
    if (tracked.has(store.getState)) return
    const number = count++
    const getState = store.getState.bind(store)
    let state = getState()
    let actionType: string | undefined

    store.subscribe(() => {
      const before = state
      state = getState()
      if (state !== before) onChange({ store: number, before, state, actionType })
      actionType = undefined
    })

    const watchThunk = (thunk: Dispatch): Dispatch =>
      intercept(thunk, ([dispatch, ...rest], proceed) =>
        proceed(watchDispatch(dispatch as Dispatch), ...rest),
      )

    const watchDispatch = (dispatch: Dispatch): Dispatch =>
      intercept(dispatch, ([action, ...rest], proceed) => {
        onUse()
        if (typeof action === 'function') return proceed(watchThunk(action as Dispatch), ...rest)
        actionType = (action as { type?: string } | undefined)?.type
        try {
          return proceed(action, ...rest)
        } finally {
          actionType = undefined
        }
      })

    store.dispatch = watchDispatch(store.dispatch as Dispatch)
    // A component reads the state before its effects run.
    store.getState = noticingUse(store.getState)
    tracked.add(store.getState)
    onFound()
  }

  const noticingUse = <Method extends (...args: never[]) => unknown>(method: Method): Method =>
    intercept(method, (args, proceed) => {
      onUse()
      return proceed(...args)
    })

  return {
    track,
    inner: (createStore) => (reducer, preloadedState) => {
      const store = createStore(reducer, preloadedState)
      track(store)
      return store
    },
    outer: (createStore) => (reducer, preloadedState) => {
      const store = createStore(reducer, preloadedState)
      store.dispatch = noticingUse(store.dispatch)
      return store
    },
  }
}
