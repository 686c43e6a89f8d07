import { types } from 'node:util'
import type { Work } from '../work'
import { currentZone, within } from '../zone'

export type AnyDispatch = (action: unknown, ...rest: unknown[]) => unknown

type Thunk = (dispatch: AnyDispatch, ...rest: unknown[]) => unknown

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

/**
 * Returns a `dispatch` wrapper that counts each async thunk as work. As a middleware it sees every
 * thunk. From outside the store it sees a nested one only through a wrapped `dispatch`, which
 * thunks get while `mayWrapDispatch`.
 */
export function createThunkWatcher(
  work: Work,
  mayWrapDispatch: () => boolean,
): (next: AnyDispatch) => AnyDispatch {
  const watched = new WeakSet<Thunk>()
  const wrapped = new WeakMap<AnyDispatch, AnyDispatch>()

  function dispatchForThunks(dispatch: AnyDispatch): AnyDispatch {
    if (!mayWrapDispatch()) return dispatch
    if (!wrapped.has(dispatch)) wrapped.set(dispatch, watchDispatch(dispatch))
    return wrapped.get(dispatch)!
  }

  function watchThunk(thunk: Thunk): Thunk {
    const trace: { lastType?: string } = {}
    const describe = (): string =>
      (thunk.name ? `thunk ${thunk.name}` : 'a thunk without a name') +
      (trace.lastType ? `, which last dispatched ${trace.lastType}` : '')

    const wrapper: Thunk = (dispatch, ...rest) => {
      const result = within({ ...currentZone(), thunk: trace }, () =>
        thunk(dispatchForThunks(dispatch), ...rest),
      )
      if (!isThenable(result)) return result
      const finish = work.start({ describe })
      // The caller gets the derived promise, so a rejection that nobody handles still surfaces.
      if (types.isPromise(result)) return Object.assign(result.finally(finish), result)
      result.then(finish, finish)
      return result
    }
    watched.add(wrapper)
    return Object.assign(wrapper, thunk)
  }

  function watchDispatch(next: AnyDispatch): AnyDispatch {
    return (action, ...rest) => {
      const { thunk } = currentZone()
      if (thunk) thunk.lastType = (action as { type?: string } | undefined)?.type ?? thunk.lastType
      const isNewThunk = typeof action === 'function' && !watched.has(action as Thunk)
      return next(isNewThunk ? watchThunk(action as Thunk) : action, ...rest)
    }
  }

  return watchDispatch
}
