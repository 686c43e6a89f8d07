import { AsyncLocalStorage } from 'node:async_hooks'
import * as vitest from 'vitest'
import { connectTestRunner, RunningTest, TestTracker } from './explore/test-runner'
import { createHarness as createPlainHarness, type CreateHarness } from './harness/harness'
import { matchers, type HarnessMatchers } from './harness/matchers'
import { createPool, keeping } from './harness/self-disposing'

export { asRequest, exploreOrders, replayHar } from './index'

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this is how Vitest is extended
  interface Matchers extends HarnessMatchers {}
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- older versions of Vitest take their matchers' types only from here */
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends HarnessMatchers {}
  }
}
/* eslint-enable */

vitest.expect.extend(matchers)

// Vitest's global `onTestFinished` refers to the test that started last, which under
// `test.concurrent` may be another. Before Vitest 4.1, nothing tells which test is calling.
const runningTest = new AsyncLocalStorage<
  Pick<vitest.TestContext, 'onTestFinished'> & { test: RunningTest }
>()
const pool = createPool()
const tracker = new TestTracker()
const { aroundEach } = vitest as Partial<typeof vitest>

if (aroundEach) {
  aroundEach((runTest, { task, onTestFinished }) => {
    const test = new RunningTest(task.timeout)
    return runningTest.run({ test, onTestFinished }, runTest).finally(() => test.end())
  })
} else {
  vitest.beforeEach(({ task, onTestFinished }) => {
    pool.onTestStart()
    tracker.onTestStart(task.timeout)
    onTestFinished(() => tracker.onTestEnd().then(pool.onTestEnd))
  })
}

connectTestRunner({
  currentTest: () => runningTest.getStore()?.test ?? tracker.currentTest(),
  importsSettled: vitest.vi.dynamicImportSettled,
})

const createOwnHarness = ((options?: object) => {
  let dispose: (() => Promise<void>) | undefined = undefined
  // This throws outside a test, so it comes before anything is patched.
  ;(runningTest.getStore()?.onTestFinished ?? vitest.onTestFinished)(() => dispose?.())
  const harness = createPlainHarness(options)
  dispose = harness.dispose
  return harness
}) as CreateHarness

/** Makes a harness that disposes of itself when the test ends, and fails the test if that rejects. */
export const createHarness: CreateHarness = aroundEach
  ? createOwnHarness
  : keeping(createPlainHarness, pool.add)
