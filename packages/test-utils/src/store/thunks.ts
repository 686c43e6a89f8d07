import { types } from 'node:util'
import type { Work } from '../context/work'
import { currentContext, within } from '../context/async-context'
import { onlyCallsDispatch } from './dispatch-usage'

declare module '../context/async-context' {
  interface AsyncContext {
    /** The thunk that triggered this code. */
    thunk?: ThunkTrace
  }
}

/** What is known of the thunk that triggered some code. */
export interface ThunkTrace {
  lastType?: string
  /** Whether the harness cannot see the thunks that this one dispatches. */
  readonly hidesNested: boolean
}

export type AnyDispatch = (action: unknown, ...rest: unknown[]) => unknown

type Thunk = (dispatch: AnyDispatch, ...rest: unknown[]) => unknown

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

/**
 * Returns a `dispatch` wrapper that counts each async thunk as work. As a middleware it sees every
 * thunk. From outside the store, it sees a nested thunk only if the outer one can safely be given a
 * wrapped `dispatch`.
 */
export function createThunkWatcher(
  work: Work,
  isMiddleware: () => boolean,
): (next: AnyDispatch) => AnyDispatch {
  const watched = new WeakSet<Thunk>()

  function watchThunk(thunk: Thunk): Thunk {
    const isWrapped = !isMiddleware() && onlyCallsDispatch(thunk)
    const trace: ThunkTrace = { hidesNested: !isMiddleware() && !isWrapped }
    const describe = (): string =>
      (thunk.name ? `thunk ${thunk.name}` : 'a thunk without a name') +
      (trace.lastType ? `, which last dispatched ${trace.lastType}` : '')

    const wrapper: Thunk = (dispatch, ...rest) => {
      const result = within({ ...currentContext(), thunk: trace }, () =>
        thunk(isWrapped ? watchDispatch(dispatch) : dispatch, ...rest),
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
      const { thunk } = currentContext()
      if (thunk) thunk.lastType = (action as { type?: string } | undefined)?.type ?? thunk.lastType
      const isNewThunk = typeof action === 'function' && !watched.has(action as Thunk)
      return next(isNewThunk ? watchThunk(action as Thunk) : action, ...rest)
    }
  }

  return watchDispatch
}
