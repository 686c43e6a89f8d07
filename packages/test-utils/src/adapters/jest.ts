/* Jest has no public way to ask for the running test. Its runner, jest-circus, keeps it in a global. */

export interface CircusBlock {
  name: string
  parent?: CircusBlock
}

export interface CircusTest extends CircusBlock {
  fn(this: unknown, done?: (error?: unknown) => void): unknown
  concurrent: boolean
  errors: unknown[]
  timeout?: number
}

interface CircusState {
  currentlyRunningTest?: CircusTest | null
  testTimeout?: number
}

function circusState(): CircusState | undefined {
  // Jest 30 registers the symbol, and Jest 29 does not.
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  )
  return key && (Reflect.get(globalThis, key) as CircusState | undefined)
}

export const runningJestTest = (): CircusTest | undefined =>
  circusState()?.currentlyRunningTest ?? undefined

export const timeoutOfJestTest = (): number | undefined =>
  runningJestTest()?.timeout ?? circusState()?.testTimeout
