import { createLogger } from 'redux-logger'
import { createAppStore, type AppStore } from '../../app/store'
import type { Contender } from '../../implementations'
import { tabFetch } from '../network-controls'

const stores = new Map<Contender, AppStore>()

/** One store for each implementation, made when it is first picked. */
export function storeOf(contender: Contender): AppStore {
  const store =
    stores.get(contender) ??
    createAppStore(contender.implementation, {
      baseUrl: '/api',
      fetch: tabFetch,
      logger: createLogger({ collapsed: true }),
      devTools: { name: `Expenses (${contender.name})` },
    })
  stores.set(contender, store)
  return store
}
