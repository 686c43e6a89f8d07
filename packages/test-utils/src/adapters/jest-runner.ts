/* Jest has no hook between a test's body and its `afterEach` hooks, so the body is wrapped. */
import type * as Jest from '@jest/globals'
import { load } from '../context/platform'
import type { Runner, TestListener } from '../races/recording/runner'
import { runningJestTest, type CircusBlock, type CircusTest } from './jest'
import { forbidSnapshotWrites } from './snapshots'

const fullName = ({ name, parent }: CircusBlock): string =>
  parent?.parent ? `${fullName(parent)} > ${name}` : name

function wrapBody(test: CircusTest, listener: TestListener): void {
  const body = test.fn
  // Jest drives a generator itself. Its state is then taken after the hooks.
  if (Object.prototype.toString.call(body) === '[object GeneratorFunction]') return

  async function withPromise(this: unknown): Promise<void> {
    test.fn = body
    listener.onBodyStart()
    try {
      await body.call(this)
    } finally {
      await listener.onBodyEnd()
    }
  }
  function withCallback(this: unknown, done?: (error?: unknown) => void): unknown {
    test.fn = body
    listener.onBodyStart()
    return body.call(this, (error) => void listener.onBodyEnd().then(() => done?.(error)))
  }
  test.fn = body.length > 0 ? withCallback : withPromise
}

/** There is none in `setupFiles`, which Jest runs before it has installed its hooks. */
export function findJestRunner(): Runner | undefined {
  let jest: typeof Jest
  try {
    // Jest gives this module whether or not it is installed, also under `injectGlobals: false`.
    jest = 'afterEach' in globalThis ? (globalThis as never) : (load('@jest/globals') as never)
    if (!jest.expect.getState().testPath) return undefined
  } catch {
    return undefined
  }
  const file = jest.expect.getState().testPath!
  const listeners = new WeakMap<CircusTest, TestListener | undefined>()

  return {
    name: 'jest',
    file,
    listen(onTest, onFileEnd) {
      jest.afterAll(() => onFileEnd())
      jest.beforeEach(() => {
        forbidSnapshotWrites(jest.expect.getState() as object)
        const test = runningJestTest()
        if (!test || listeners.has(test)) return
        const listener = onTest({ file, name: fullName(test), isConcurrent: test.concurrent })
        listeners.set(test, listener)
        if (listener) wrapBody(test, listener)
      })
      jest.afterEach(() => {
        const test = runningJestTest()
        if (!test) return
        const { suppressedErrors } = jest.expect.getState()
        // An entry is an error, or a pair of the error and the place of the test.
        const errors = test.errors.map((entry) => [entry].flat()[0])
        listeners.get(test)?.onEnd([...errors, ...suppressedErrors])
        listeners.set(test, undefined)
      })
    },
  }
}
