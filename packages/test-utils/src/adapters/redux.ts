import * as redux from 'redux'

/** Redux 4.2 added `legacy_createStore`, and deprecated the name that earlier versions have. */
export const createStore: typeof redux.legacy_createStore =
  redux.legacy_createStore ?? redux.createStore

/** Whether Redux or its DevTools dispatched this action to initialise or probe the reducer. */
export const isReduxInternal = ({ type }: { type: unknown }): boolean =>
  typeof type === 'string' && /^@@(redux\/|INIT$)/.test(type)
