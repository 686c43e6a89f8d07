import { createLogger } from 'redux-logger'
import { createAppStore, type AppStore } from '../../app/store'
import { IMPLEMENTATIONS } from '../../implementations'
import { devtools } from '../devtools'
import { tabFetch } from '../network-controls'

const stores = new Map<string, AppStore>()

/** One store for each implementation, made when it is first picked. */
export function storeOf(name: string): AppStore {
  const store =
    stores.get(name) ??
    createAppStore(IMPLEMENTATIONS.find((contender) => contender.name === name)!.implementation, {
      baseUrl: '/api',
      fetch: tabFetch,
      plugins: [devtools.plugin],
      logger: createLogger(devtools.loggerOptions()),
      devTools: { ...devtools.reduxDevToolsOptions(), name: `Expenses (${name})` },
    })
  stores.set(name, store)
  return store
}
