import { AsyncLocalStorage } from 'node:async_hooks'
import * as vitest from 'vitest'
import { askRunnerForLateWork } from './explore/late-work'
import { createHarness as createPlainHarness, type CreateHarness } from './harness/harness'
import { matchers, type HarnessMatchers } from './harness/matchers'
import { createPool, keeping } from './harness/self-disposing'

export { asRequest, exploreOrders, replayHar } from './index'

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this is how Vitest is extended
  interface Matchers extends HarnessMatchers {}
}

vitest.expect.extend(matchers)
askRunnerForLateWork(vitest.vi.dynamicImportSettled)

// Vitest's global `onTestFinished` goes by the test that started last, which under
// `test.concurrent` is someone else's. Before Vitest 4.1, there is no telling whose a harness is.
const runningTest = new AsyncLocalStorage<vitest.TestContext['onTestFinished']>()
const pool = createPool()
const { aroundEach } = vitest as Partial<typeof vitest>

if (aroundEach) {
  aroundEach((runTest, { onTestFinished }) => runningTest.run(onTestFinished, runTest))
} else {
  vitest.beforeEach(({ onTestFinished }) => {
    pool.onTestStart()
    onTestFinished(pool.onTestEnd)
  })
}

const createOwnHarness = ((options?: object) => {
  let dispose: (() => Promise<void>) | undefined = undefined
  // This throws outside a test, so it comes before anything is patched.
  ;(runningTest.getStore() ?? vitest.onTestFinished)(() => dispose?.())
  const harness = createPlainHarness(options)
  dispose = harness.dispose
  return harness
}) as CreateHarness

/** Makes a harness that disposes of itself when the test ends, and fails the test if that rejects. */
export const createHarness: CreateHarness = aroundEach
  ? createOwnHarness
  : keeping(createPlainHarness, pool.add)
