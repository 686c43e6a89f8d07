/*
 * A reducer's error travels up through `dispatch`, and so into the `catch` that the app wrote for
 * network errors. The test then sees an ordinary failure action, and may well pass.
 */
import { turn } from '../clock/real'
import type { Observer } from './recording'
import { isThenable, type AnyDispatch } from './thunks'

export interface ReducerError {
  error: unknown
  /** The type of the action that the reducer threw on. */
  type: string
}

export interface ReducerErrors extends Observer {
  /** Wraps a `dispatch` of the test's. What that throws or rejects with has reached the test. */
  watch(dispatch: AnyDispatch): AnyDispatch
  /** Notes an error that is reported in some other way. */
  markReported(error: unknown): void
  /** The errors that are not known to have reached the test. */
  unreported(): ReducerError[]
  /** Like `unreported`, but it also looks into the promises that `dispatch` returned. */
  findSwallowed(): Promise<ReducerError[]>
}

export function createReducerErrors(): ReducerErrors {
  const thrown: ReducerError[] = []
  const reported = new Set<unknown>()
  const promises: PromiseLike<unknown>[] = []

  function markReported(error: unknown): void {
    if (reported.has(error)) return
    reported.add(error)
    // The app may have wrapped the reducer's error in one of its own.
    const { cause } = Object(error) as Error
    if (cause !== undefined) markReported(cause)
  }

  const unreported = (): ReducerError[] => thrown.filter(({ error }) => !reported.has(error))

  return {
    onReducerError: (error, { type }) => void thrown.push({ error, type }),
    watch:
      (dispatch) =>
      (...args) => {
        try {
          const result = dispatch(...args)
          if (isThenable(result)) promises.push(result)
          return result
        } catch (error) {
          markReported(error)
          throw error
        }
      },
    markReported,
    unreported,
    async findSwallowed() {
      if (!unreported().length) return []
      // A handler that was added any earlier would hide an unhandled rejection from the runner.
      await turn()
      for (const promise of promises) promise.then(undefined, markReported)
      await turn()
      return unreported()
    },
  }
}
