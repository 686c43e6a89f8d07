/*
 * The view has one store for each implementation. A write may end after the user has switched to
 * another, so this file shares the writes between the stores. An app with one store needs none of it.
 */
import { createLogger } from 'redux-logger'
import { countPendingWrites, dismissWrite, invalidateList } from '../../app/reducer'
import { createAppStore, type AppStore } from '../../app/store'
import type { TrackedWrite } from '../../app/write'
import { IMPLEMENTATIONS } from '../../implementations'
import { devtools } from '../devtools'
import { tabFetch } from '../network/tab-fetch'

const stores = new Map<string, AppStore>()
const listeners = new Set<() => void>()
let allWrites: TrackedWrite[] = []

const implementationOf = (name: string) =>
  IMPLEMENTATIONS.find((contender) => contender.name === name)!.implementation

/** Returns an implementation's store, which is created when it is first picked. */
export function storeOf(name: string): AppStore {
  const existing = stores.get(name)
  if (existing) return existing
  const store = createAppStore(implementationOf(name), {
    baseUrl: '/api',
    fetch: tabFetch,
    plugins: [devtools.plugin],
    enhancer: devtools.enhancer,
    logger: createLogger(devtools.loggerOptions()),
    devTools: { ...devtools.reduxDevToolsOptions(), name: `Expenses (${name})` },
  })
  stores.set(name, store)
  shareWritesOf(store)
  return store
}

function shareWritesOf(store: AppStore): void {
  let previous = store.getState()
  store.subscribe(() => {
    const state = store.getState()
    if (state.writes === previous.writes) return
    const hasWriteEnded = countPendingWrites(state) < countPendingWrites(previous)
    previous = state
    allWrites = [...stores.values()].flatMap((each) => each.getState().writes)
    for (const listener of listeners) listener()
    if (!hasWriteEnded) return
    for (const [name, other] of stores) {
      if (other !== store)
        other.dispatch((implementationOf(name).invalidateList ?? invalidateList)())
    }
  })
}

export const getWrites = (): TrackedWrite[] => allWrites

export function subscribeToWrites(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

/** Forgets the writes that match, in whichever store has them. */
export function dismissWrites(matches: (tracked: TrackedWrite) => boolean): void {
  for (const store of stores.values()) {
    for (const { write } of store.getState().writes.filter(matches))
      store.dispatch(dismissWrite(write.key))
  }
}
