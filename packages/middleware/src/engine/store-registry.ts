/* What the middlewares of one store share, where an app has one for each of its APIs. */
import { randomId } from '../values/random-id'
import type { Lanes } from './lanes'
import type { PluginHooks } from './plugin'

export interface StoreRegistry {
  /** In the order of the store's middleware. */
  readonly engines: { lanes: Lanes; plugins: readonly PluginHooks[] }[]
  /**
   * The ids' random prefix keeps them apart from those of any other store or page load. Our
   * reducers take a request with another prefix for one that was saved before a reload.
   */
  nextRequestId(): string
}

const registries = /* @__PURE__ */ new WeakMap<object, StoreRegistry>()

/** `applyMiddleware` gives each middleware the same `getState`, which therefore identifies the store. */
export function registryOf(getState: () => unknown): StoreRegistry {
  const registry = registries.get(getState) ?? createRegistry()
  registries.set(getState, registry)
  return registry
}

function createRegistry(): StoreRegistry {
  const prefix = randomId()
  let count = 0
  return { engines: [], nextRequestId: () => `${prefix}-${++count}` }
}
