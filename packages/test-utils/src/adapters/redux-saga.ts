/* The shape of redux-saga's effects. They are plain objects, so those of any copy of it will do. */
import * as reduxSaga from 'redux-saga'
import { delay } from 'redux-saga/effects'

export type AnyFunction = (...args: never[]) => unknown

interface Effect {
  type?: string
  payload?: { fn?: AnyFunction; args?: unknown[]; resolve?: boolean; detached?: boolean }
}

const asEffect = (yielded: unknown): Effect => Object(yielded) as Effect

// Bundlers and Node disagree on where the default export of redux-saga's CommonJS build is.
const defaultOf = <Value>(module: Value): Value =>
  typeof module === 'function' ? module : defaultOf((module as { default: Value }).default)

export const createSagaMiddleware = defaultOf(reduxSaga.default)

/** The function that a `call`, `cps`, `fork` or `spawn` runs. */
export const functionOf = (yielded: unknown): AnyFunction | undefined =>
  asEffect(yielded).payload?.fn

export const isCall = (yielded: unknown): boolean => asEffect(yielded).type === 'CALL'

export const isSpawn = (yielded: unknown): boolean => Boolean(asEffect(yielded).payload?.detached)

/** The same `call`, with its `this` and arguments, of another function. */
export function withFunction(call: unknown, fn: AnyFunction): unknown {
  const effect = asEffect(call)
  return { ...effect, payload: { ...effect.payload, fn } }
}

/** Describes an effect that waits for a promise or a callback, as the saga wrote it. */
export function describeBlockingEffect(yielded: unknown): string | undefined {
  const { type, payload } = asEffect(yielded)
  if (type === 'PUT' && payload?.resolve) return 'putResolve()'
  if (type !== 'CALL' && type !== 'CPS') return undefined
  const name = payload?.fn?.name || '<anonymous>'
  // `delay` is a `call` of a private function. The app's copy of that has only its name in common.
  return name === functionOf(delay(0))?.name
    ? `delay(${String(payload?.args?.[0])})`
    : `${type.toLowerCase()}(${name})`
}
