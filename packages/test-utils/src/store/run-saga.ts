/* Sagas that the test starts with `h.runSaga`. */
import type { Store } from 'redux'
import { runSaga, stdChannel, type SagaMonitor } from 'redux-saga'
import type { AnyFunction } from '../adapters/redux-saga'
import type { RecordedAction } from './pattern'
import type { Observer } from './recording'

/** Starts a root saga in a store. */
export type StartSaga = (saga: () => Generator) => unknown

export interface SagaRuns {
  run(saga: AnyFunction, args: unknown[]): Promise<unknown>
  /** Turns each error whose promise the test ignored into an unhandled rejection. */
  rejectIgnored(): void
}

/**
 * A test may `await h.settle()` first and the saga's promise afterwards, so a rejection must not
 * count as unhandled in between. This promise notes whether the test ever asks for its result.
 */
class SagaPromise extends Promise<unknown> {
  static override readonly [Symbol.species] = Promise
  isAwaited = false

  override then: Promise<unknown>['then'] = (onResolved, onRejected) => {
    this.isAwaited = true
    return Promise.prototype.then.call(this, onResolved, onRejected) as Promise<never>
  }
}

const isSagaIterator = (value: unknown): boolean =>
  typeof (Object(value) as Generator).throw === 'function' &&
  !(Symbol.asyncIterator in Object(value))

export function createSagaRuns(start: StartSaga, onError: (error: unknown) => void): SagaRuns {
  const failures = new Map<SagaPromise, unknown>()

  function run(saga: AnyFunction, args: unknown[]): Promise<unknown> {
    const iterator = typeof saga === 'function' && saga(...(args as never[]))
    if (!isSagaIterator(iterator)) {
      throw new TypeError(
        'runSaga takes a generator function and its arguments, as in h.runSaga(loadUser, 7).',
      )
    }
    let resolve: (result: unknown) => void
    let reject: (error: unknown) => void
    const promise = new SagaPromise((...settlers) => ([resolve, reject] = settlers))
    void Promise.prototype.then.call(promise, undefined, (error) => failures.set(promise, error))

    // Yielding the iterator also waits for the tasks that it forks, and receives their errors.
    function* root(): Generator {
      try {
        resolve(yield iterator)
      } catch (error) {
        onError(error)
        reject(error)
      } finally {
        // The promise is still pending here only if the saga was cancelled.
        resolve(undefined)
      }
    }
    start(Object.defineProperty(root, 'name', { value: saga.name }))
    return promise
  }

  return {
    run,
    rejectIgnored() {
      for (const [promise, error] of failures) if (!promise.isAwaited) void Promise.reject(error)
    },
  }
}

/** Connects sagas to a store of the app's own, whose saga middleware is out of reach. */
export function connectSagas(
  store: Store,
  observers: Set<Observer>,
  sagaMonitor: SagaMonitor,
): StartSaga {
  const channel = stdChannel<RecordedAction>()
  const reduced: RecordedAction[] = []
  const deliver = (): void => {
    while (reduced.length) channel.put(reduced.shift()!)
  }
  // A saga cannot run inside the reducer, so it gets each action when subscribers are notified.
  store.subscribe(deliver)
  observers.add({
    onState(_, action) {
      reduced.push(action!)
      // Redux Toolkit notifies subscribers of some actions only a frame later.
      void Promise.resolve().then(deliver)
    },
  })
  return (saga) => {
    deliver()
    runSaga({ channel, dispatch: store.dispatch, getState: store.getState, sagaMonitor }, saga)
  }
}
