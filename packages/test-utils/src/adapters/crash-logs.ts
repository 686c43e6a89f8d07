/* redux-saga and Redux Toolkit's listener middleware report a crash only through `console.error`. */

/** The crash that these arguments of `console.error` report, if they report one. */
export function readCrashLog(
  [first, second]: unknown[],
  previous: unknown[],
): { of: 'listener' | 'saga'; error: unknown } | undefined {
  if (first === 'listenerMiddleware/error') return { of: 'listener', error: second }
  // redux-saga logs the error, and then where it came from.
  const isSaga = typeof first === 'string' && first.startsWith('The above error occurred in task')
  return isSaga ? { of: 'saga', error: previous[0] } : undefined
}
