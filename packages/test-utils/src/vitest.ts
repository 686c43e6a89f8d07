import { AsyncLocalStorage } from 'node:async_hooks'
import type { RequestFailure } from '@redux-courier/middleware'
import { aroundEach, expect, onTestFinished, type TestContext } from 'vitest'
import { createHarness as createPlainHarness, type CreateHarness } from './harness'
import { matchers } from './matchers'
import type { ActionPattern, RecordedAction } from './store/pattern'

export { exploreOrders, replayHar } from './index'

/** A type, a creator, a predicate, or some of an action's fields. */
type ExpectedAction = ActionPattern<unknown> | RecordedAction

interface RequestStages<Data> {
  type: string
  success: { match(action: unknown): action is { payload: Data } }
}

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this is how Vitest is extended
  interface Matchers extends HarnessMatchers {}
}

interface HarnessMatchers {
  /** Exactly these actions reached the reducer, in this order. */
  toHaveDispatched(actions: readonly ExpectedAction[]): void
  /** These actions reached the reducer in this order, with any others between them. */
  toHaveDispatchedInOrder(actions: readonly ExpectedAction[]): void
  /** A request of this creator succeeded, with exactly this data if it is given. */
  toHaveSucceeded<Data>(creator: RequestStages<Data>, data?: NoInfer<Data>): void
  /** A request of this creator failed, with at least these fields if they are given. */
  toHaveFailed(creator: RequestStages<unknown>, failure?: Partial<RequestFailure>): void
}

expect.extend(matchers)

// Vitest's global `onTestFinished` goes by the test that started last, which under
// `test.concurrent` is someone else's.
const runningTest = new AsyncLocalStorage<TestContext['onTestFinished']>()
aroundEach((runTest, { onTestFinished: own }) => runningTest.run(own, runTest))

/** Makes a harness that disposes of itself when the test ends, and fails the test if that rejects. */
export const createHarness = ((options?: object) => {
  let dispose: (() => Promise<void>) | undefined = undefined
  // This throws outside a test, so it comes before anything is patched.
  ;(runningTest.getStore() ?? onTestFinished)(() => dispose?.())
  const harness = createPlainHarness(options)
  dispose = harness.dispose
  return harness
}) as CreateHarness
