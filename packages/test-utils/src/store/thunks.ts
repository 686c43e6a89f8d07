import type { Work } from '../work'

export type AnyDispatch = (action: unknown, ...rest: unknown[]) => unknown

type Thunk = (dispatch: AnyDispatch, ...rest: unknown[]) => unknown

/** Returns a `dispatch` wrapper that counts each async thunk as work, the nested ones too. */
export function createThunkWatcher(work: Work): (next: AnyDispatch) => AnyDispatch {
  const watched = new WeakSet<Thunk>()

  function watchThunk(thunk: Thunk): Thunk {
    let lastType: string | undefined
    const describe = (): string =>
      (thunk.name ? `thunk ${thunk.name}` : 'a thunk without a name') +
      (lastType ? `, which last dispatched ${lastType}` : '')

    const wrapper: Thunk = (dispatch, ...rest) => {
      const inner = watchDispatch((action, ...more) => {
        lastType = (action as { type?: string } | undefined)?.type ?? lastType
        return dispatch(action, ...more)
      })
      const result = thunk(inner, ...rest)
      if (!(result instanceof Promise)) return result
      // The caller gets the derived promise, so a rejection that nobody handles still surfaces.
      return Object.assign(result.finally(work.start({ describe })), result)
    }
    watched.add(wrapper)
    return Object.assign(wrapper, thunk)
  }

  function watchDispatch(next: AnyDispatch): AnyDispatch {
    return (action, ...rest) => {
      const isNewThunk = typeof action === 'function' && !watched.has(action as Thunk)
      return next(isNewThunk ? watchThunk(action as Thunk) : action, ...rest)
    }
  }

  return watchDispatch
}
