/* One call of the app's `refresh`, and the `dispatch` that it is given. */
import { markRequest } from '../../actions/marks'
import { hasRequest, type RequestAction } from '../../actions/request-action'
import { RequestError } from '../../actions/request-error'
import { resetRequests } from '../../actions/reset'
import type { ActiveRequest, PluginStore } from '../../engine/plugin'
import { isObject } from '../../values/kinds'

// Declared as a method, so that the plugin fits a store of any state.
export type RefreshCallback<State> = { refresh(store: PluginStore<State>): unknown }['refresh']

export interface Refresh {
  readonly succeeded: Promise<boolean>
  readonly isRunning: boolean
  /** Drops whatever it dispatches from now on, because its user has signed out. */
  cancel(): void
}

type AnyDispatch = (action: unknown) => unknown

const OF_REFRESH = /* @__PURE__ */ Symbol('of a refresh')

export const isOfRefresh = ({ marks }: ActiveRequest): boolean => marks[OF_REFRESH] === true

export function startRefresh(callback: RefreshCallback<unknown>, store: PluginStore): Refresh {
  let isCancelled = false
  /** A refresh that signs the user out itself may still dispatch afterwards, for example to show a message. */
  let isResetting = false

  /** Thunks get the wrapped `dispatch` too. */
  function wrap(dispatch: AnyDispatch): AnyDispatch {
    return (action) => {
      if (typeof action === 'function') {
        return dispatch((inner: AnyDispatch, ...rest: unknown[]) => action(wrap(inner), ...rest))
      }
      if (hasRequest(action)) return dispatch(isCancelled ? skipped(action) : exempted(action))
      if (isCancelled) return action
      isResetting = resetRequests.match(action)
      try {
        return dispatch(action)
      } finally {
        isResetting = false
      }
    }
  }

  async function run(): Promise<boolean> {
    // After one microtask the plugin knows of this refresh, and holds back the requests it triggers.
    await Promise.resolve()
    try {
      if (isCancelled) return false
      // The wrapper takes and returns what the store's own `dispatch` does.
      const dispatch = wrap(store.dispatch as AnyDispatch) as PluginStore['dispatch']
      const result = await callback({ dispatch, getState: store.getState })
      return result !== false && !(isObject(result) && result.error)
    } catch (error) {
      // The requests end with their own 401s, which would hide a bug in `refresh`.
      if (process.env.NODE_ENV !== 'production' && !(error instanceof RequestError)) {
        console.error('authPlugin: refresh threw.', error)
      }
      return false
    } finally {
      refresh.isRunning = false
    }
  }

  const refresh = {
    succeeded: run(),
    isRunning: true,
    cancel(): void {
      if (!isResetting) isCancelled = true
    },
  }
  return refresh
}

/** It skips every queue, since the requests ahead of it might be waiting for the refresh. */
const exempted = (action: RequestAction): RequestAction =>
  markRequest(action, { [OF_REFRESH]: true, skipsLane: true, skipsLine: true })

/** It still gets a handle, and dispatches nothing. */
const skipped = (action: RequestAction): RequestAction => ({
  ...action,
  meta: { ...action.meta, request: { ...action.meta.request, condition: () => false } },
})
