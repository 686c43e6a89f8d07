/* The globals by which the Redux DevTools extension gets into an app's store. */
import type { StoreEnhancer } from 'redux'

type Enhancer = (createStore: never) => unknown

/**
 * Poses as the extension, so that every store which supports it gets these enhancers.
 * @param inner Goes inside the app's middleware, where it sees every action that reducers get.
 * @param outer Goes around the middleware, where the app allows that.
 */
export function poseAsDevTools(inner: StoreEnhancer, outer: StoreEnhancer): void {
  if (typeof window === 'undefined') return

  const compose =
    (...enhancers: Enhancer[]) =>
    (createStore: unknown): unknown =>
      [outer, ...enhancers, inner].reduceRight((next, each) => each(next as never), createStore)

  // Other state libraries use the extension too, through `connect`.
  const ignore = (): void => {}
  const connection = { init: ignore, send: ignore, error: ignore, unsubscribe: ignore }
  const connect = (): object => ({ ...connection, subscribe: () => ignore })

  Object.assign(window, {
    __REDUX_DEVTOOLS_EXTENSION__: Object.assign(() => inner, { connect }),
    // It is called with enhancers, or first with options.
    __REDUX_DEVTOOLS_EXTENSION_COMPOSE__: (...args: unknown[]) =>
      typeof args[0] === 'object' ? compose : compose(...(args as Enhancer[])),
  })
}
