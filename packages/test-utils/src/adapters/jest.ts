/* Jest has no public way to ask for a test's timeout. Its runner, jest-circus, keeps it in a global. */

interface CircusState {
  currentlyRunningTest?: { timeout?: number } | null
  testTimeout?: number
}

export function timeoutOfJestTest(): number | undefined {
  // Jest 30 registers the symbol, and Jest 29 does not.
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  )
  const state = key && (Reflect.get(globalThis, key) as CircusState | undefined)
  return state?.currentlyRunningTest?.timeout ?? state?.testTimeout
}
