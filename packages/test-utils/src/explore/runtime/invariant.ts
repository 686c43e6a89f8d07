import { isThenable } from '../../store/thunks'

export interface InvariantWatch {
  see(state: unknown): void
  /** Resolves once each call of an async invariant has ended. */
  finish(): Promise<unknown>
}

export function watchInvariant(
  invariant: (state: unknown) => unknown,
  fail: (error: unknown) => void,
): InvariantWatch {
  const verdicts: PromiseLike<void>[] = []

  function checkResult(result: unknown): void {
    if (result === false) fail(new Error('The invariant returned false.'))
  }

  return {
    see(state) {
      try {
        const result = invariant(state)
        if (isThenable(result)) verdicts.push(result.then(checkResult, fail))
        else checkResult(result)
      } catch (error) {
        fail(error)
      }
    },
    finish: () => Promise.all(verdicts),
  }
}
