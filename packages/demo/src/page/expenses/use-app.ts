import { useSelector, useStore } from 'react-redux'
import type { AppState, WriteKey } from '../../app/reducer'
import type { AppStore } from '../../app/store'
import type { Problem } from '../../expense'

export const useAppSelector = useSelector.withTypes<AppState>()

export const useAppStore = (): AppStore => useStore() as AppStore

/** Dispatches a write, and resolves with what went wrong. A saga returns no promise to ask. */
export function write(store: AppStore, key: WriteKey, action: unknown): Promise<Problem | null> {
  store.dispatch(action)
  return new Promise((resolve) => {
    const unsubscribe = store.subscribe(() => {
      const { pending, problem } = store.getState().writes[key] ?? {}
      if (pending) return
      unsubscribe()
      resolve(problem ?? null)
    })
  })
}
