import type { RunnerName } from '../protocol'

/** One attempt at a test, as a runner's adapter describes it. */
export interface RunnerTest {
  file: string
  /** With the names of its suites. */
  name: string
  isConcurrent: boolean
}

/** The points in a test at which the recording acts. */
export interface TestListener {
  /** After the `beforeEach` hooks. */
  onBodyStart(): void
  /** Before the `afterEach` hooks, which often unmount components or reset the store. */
  onBodyEnd(): Promise<void>
  onEnd(errors: readonly unknown[]): void
}

/** What `courier-races` needs of a test runner. */
export interface Runner {
  name: RunnerName
  /** The test file that is being loaded. */
  file: string | undefined
  /** Calls `onTest` before the hooks of each test, but not for a retry. */
  listen(onTest: (test: RunnerTest) => TestListener | undefined, onFileEnd: () => void): void
}
