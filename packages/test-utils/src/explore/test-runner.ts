/* What `/vitest` and `/jest` tell an exploration about the test that it runs in. */
import { NodeAbortController } from '../context/platform'
import { addRoute } from '../network/router'

export interface TestRunner {
  currentTest(): RunningTest | undefined
  /** Resolves when the `import()`s that are under way have ended. */
  importsSettled?(): Promise<void>
}

/** Registered, because the CommonJS build has one copy of this module for each entry. */
const RUNNER = Symbol.for('@redux-courier/test-utils/test-runner')
const scope = globalThis as { [RUNNER]?: TestRunner }

/** An exploration leaves this share of the timeout, within these bounds, for the rest of the test. */
const RESERVE = { share: 0.15, least: 100, most: 3000 }

/** Real milliseconds. Fake timers leave this clock alone. */
const now = (): number => process.uptime() * 1000

export function connectTestRunner(runner: TestRunner): void {
  scope[RUNNER] = runner
}

export const currentTest = (): RunningTest | undefined => scope[RUNNER]?.currentTest()

export class RunningTest {
  /** `Infinity` if there is none, or if the runner does not tell. */
  readonly timeout: number

  readonly #ending = new NodeAbortController()
  readonly #explorations: Promise<unknown>[] = []
  #startedAt = now()

  constructor(timeout: number | undefined) {
    this.timeout = timeout && timeout > 0 ? timeout : Infinity
  }

  /** Is aborted when the test ends. */
  get signal(): AbortSignal {
    return this.#ending.signal
  }

  /** Milliseconds until an exploration must stop, to report before the runner's timeout. */
  timeLeft(): number {
    const { share, least, most } = RESERVE
    const reserve = Math.min(most, Math.max(least, this.timeout * share))
    return this.#startedAt + this.timeout - reserve - now()
  }

  /** Runs an exploration, which `end` then waits for. */
  run<Result>(explore: () => Promise<Result>): Promise<Result> {
    // The runner does not count the time of hooks. If the timeout seems to be over, they took it.
    if (now() > this.#startedAt + this.timeout) this.#startedAt = now()
    const exploration = explore()
    this.#explorations.push(exploration.catch(() => {}))
    // A derived promise, so that a rejection is still reported if the test does not await it.
    return exploration.then((result) => result)
  }

  /** Stops the test's explorations, and resolves once they have cleaned up. */
  async end(): Promise<void> {
    this.#ending.abort()
    await Promise.all(this.#explorations)
  }
}

/** For runners that cannot say which of several concurrent tests is asking. */
export class TestTracker implements TestRunner {
  readonly #tests: RunningTest[] = []
  #running = 0

  currentTest(): RunningTest | undefined {
    return this.#tests.length === 1 ? this.#tests[0] : undefined
  }

  onTestStart(timeout: number | undefined): void {
    this.#running++
    this.#tests.push(new RunningTest(timeout))
  }

  async onTestEnd(): Promise<void> {
    this.#running = Math.max(0, this.#running - 1)
    if (!this.#running) await Promise.all(this.#tests.splice(0).map((test) => test.end()))
  }
}

/** An `import()`, which only the runner can see, may yet send a request for a run that has ended. */
export async function waitForLateWork(): Promise<void> {
  const runner = scope[RUNNER]
  if (!runner?.importsSettled) return
  // An unused route keeps the transports watched, so that such a request finds its run.
  const remove = addRoute({
    origin: '',
    open: () => undefined,
    call: (_, proceed) => proceed(),
    claimMiss: () => false,
    adoptMiss() {},
  })
  await runner.importsSettled().finally(remove)
}
