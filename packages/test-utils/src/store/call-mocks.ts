import type { EffectMiddleware } from 'redux-saga'
import { functionOf, isCall, withFunction, type AnyFunction } from '../adapters/redux-saga'

/** The replacements that `h.mockCall` has made for the functions that sagas `call`. */
export interface CallMocks {
  add(fn: AnyFunction, implementation: AnyFunction): void
  effectMiddleware: EffectMiddleware
  /** Describes each mock that no saga used, with the likely reason. */
  unused(): string[]
}

interface CallMock {
  fn: AnyFunction
  implementation: AnyFunction
  isUsed: boolean
  wasCalledBefore: boolean
}

export function createCallMocks(): CallMocks {
  const mocks: CallMock[] = []
  const current = new Map<unknown, CallMock>()
  const called = new WeakSet<AnyFunction>()

  function explain(mock: CallMock): string {
    if (current.get(mock.fn) !== mock) return 'a later mockCall replaced it'
    return mock.wasCalledBefore
      ? 'a saga called the function before it was mocked; start that saga afterwards, with h.runSaga'
      : 'no saga yielded a call effect for it; fork and direct calls are not mocked'
  }

  return {
    add(fn, implementation) {
      if (typeof fn !== 'function' || typeof implementation !== 'function') {
        throw new TypeError(
          'mockCall takes the function that the saga calls and the function to run instead, ' +
            'as in h.mockCall(api.getUser, () => user).',
        )
      }
      const mock = { fn, implementation, isUsed: false, wasCalledBefore: called.has(fn) }
      mocks.push(mock)
      current.set(fn, mock)
    },
    effectMiddleware: (next) => (effect: unknown) => {
      const fn = isCall(effect) && functionOf(effect)
      if (typeof fn !== 'function') return next(effect)
      called.add(fn)
      const mock = current.get(fn)
      if (!mock) return next(effect)
      mock.isUsed = true
      return next(withFunction(effect, mock.implementation))
    },
    unused: () =>
      mocks
        .filter(({ isUsed }) => !isUsed)
        .map((mock) => `mockCall(${mock.fn.name || '<anonymous>'}): ${explain(mock)}`),
  }
}
