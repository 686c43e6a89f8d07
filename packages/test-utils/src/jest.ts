import type * as Jest from '@jest/globals'
import { createHarness as createPlainHarness } from './index'
import type { CreateHarness } from './harness/harness'
import { matchers, type HarnessMatchers } from './harness/matchers'
import { timeoutOfJestTest } from './adapters/jest'
import { connectTestRunner, TestTracker } from './explore/test-runner'
import { load } from './context/platform'
import { createPool, keeping } from './harness/self-disposing'

export { asRequest, exploreOrders, replayHar } from './index'

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- this is how Jest is extended */
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends HarnessMatchers {}
  }
}
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends HarnessMatchers {}
}
/* eslint-enable */

function findJest(): typeof Jest | undefined {
  if ('afterEach' in globalThis) return globalThis as unknown as typeof Jest
  try {
    // Under `injectGlobals: false`, Jest gives this module whether or not it is installed.
    return load('@jest/globals') as typeof Jest
  } catch {
    return undefined
  }
}

function refuse(): never {
  throw new Error(
    'This createHarness needs Jest. Elsewhere, import it from @redux-courier/test-utils.',
  )
}

const runner = findJest()
const pool = createPool()
const tracker = new TestTracker()
runner?.expect.extend(matchers)
runner?.beforeEach(() => {
  pool.onTestStart()
  tracker.onTestStart(timeoutOfJestTest())
})
runner?.afterEach(() => tracker.onTestEnd().then(pool.onTestEnd))
if (runner) connectTestRunner(tracker)

/** Makes a harness that disposes of itself when the test ends, and fails the test if that rejects. */
export const createHarness: CreateHarness = runner ? keeping(createPlainHarness, pool.add) : refuse
