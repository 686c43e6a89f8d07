import { createHarness as createPlainHarness } from './index'
import type { CreateHarness } from './harness'
import { matchers, type HarnessMatchers } from './matchers'
import { createPool, keeping } from './self-disposing'
import { afterEach, beforeEach, expect } from '@jest/globals'

export { exploreOrders, replayHar } from './index'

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

expect.extend(matchers)

const pool = createPool()
beforeEach(() => pool.onTestStart())
afterEach(() => pool.onTestEnd())

/** Makes a harness that disposes of itself when the test ends, and fails the test if that rejects. */
export const createHarness: CreateHarness = keeping(createPlainHarness, pool.add)
