import type { RequestDispatch } from '@redux-courier/middleware'
import type nock from 'nock'
import type { Store } from 'redux'
import { DEFAULT_TIMEOUT, waitUntil, type WaitOptions } from '../clock/waiting'
import { paragraphs, section } from '../messages/format'
import { createHold, type HeldReply } from '../network/hold'
import type { RecordedRequest } from '../network/recorded-request'
import { toActionTest, type ActionPattern, type RecordedAction } from '../store/pattern'
import { describeAction } from './describe-action'
import {
  checkHarnessOptions,
  type FactoryOptions,
  type FixedStateOptions,
  type HarnessOptions,
} from './options'
import { openSession, type SessionOptions } from './session'
import { SESSION } from './session-of'
import { settle, type SettleOptions } from './settle'

/** Takes requests, plain actions, and thunks of any typing. */
export interface HarnessDispatch<State = unknown> extends RequestDispatch {
  <Result>(thunk: (dispatch: HarnessDispatch<State>, getState: () => State) => Result): Result
  <Result>(thunk: (dispatch: never, getState: never, extra: never) => Result): Result
  <Action extends { type: string }>(action: Action): Action
}

/** A real store on a mocked network. */
export interface Harness<State = unknown, AppDispatch = HarnessDispatch<State>> {
  /** For a `<Provider>`. */
  readonly store: Store<State> & { dispatch: AppDispatch }
  readonly dispatch: AppDispatch
  getState(): State
  /** A nock scope on `baseUrl`. */
  readonly api: nock.Scope
  readonly baseUrl: string
  /** The actions that reached the reducer. A store of the app's own needs `probe.enhancer` for this. */
  readonly actions: readonly RecordedAction[]
  /** The types of those actions. */
  readonly types: string[]
  /** What the app sent, in order. */
  readonly requests: RecordedRequest[]
  /**
   * Waits until requests, thunks and sagas are done. A saga that waits on `take` is done. Under
   * fake timers it advances the clock, but only while the flow waits for nothing but a timer.
   * Rendered components are up to date afterwards, without `act`.
   */
  settle(options?: SettleOptions): Promise<void>
  /** Resolves with the first matching action, past or future, that no earlier call returned. */
  waitFor<Action = RecordedAction>(
    pattern: ActionPattern<Action>,
    options?: WaitOptions,
  ): Promise<Action>
  /**
   * Holds back the response to the next matching request, even if a mock would answer it.
   * @example
   * const slow = h.hold('GET', '/search?q=a')
   * await slow.reply(200, ['apple'])
   */
  hold(method: string, path: string): HeldReply
  /**
   * Runs one saga now, and resolves with its result or rejects with its error. If the saga is
   * cancelled, as by `dispose()`, the result is `undefined`.
   * @example
   * expect(await h.runSaga(loadUser, 7)).toEqual({ id: 7 })
   */
  runSaga<Args extends unknown[], Result>(
    saga: (...args: Args) => Iterator<unknown, Result, never>,
    ...args: Args
  ): Promise<Result>
  /**
   * Makes each `call(fn, …)` of a saga run `implementation` instead. It fails the test if it goes
   * unused, and it needs a store that the harness built.
   * @example
   * h.mockCall(api.getUser, (id) => ({ id, name: 'Ada' }))
   */
  mockCall<Args extends unknown[]>(
    fn: (...args: Args) => unknown,
    implementation: (...args: NoInfer<Args>) => unknown,
  ): void
  /**
   * Aborts what is left and cleans up. Rejects if a request matched no mock, a mock went unused,
   * a root saga crashed, the app swallowed a reducer's error, or a STARTED did not get exactly one
   * final action.
   */
  dispose(): Promise<void>
}

/** Makes a harness around the app's own store, or one that builds a store. */
export interface CreateHarness {
  <AppStore extends Store>(
    options: FactoryOptions<AppStore>,
  ): Harness<ReturnType<AppStore['getState']>, AppStore['dispatch']>
  <State>(options: FixedStateOptions<State>): Harness<State>
  <State = unknown>(options?: HarnessOptions<State>): Harness<State>
}

/**
 * Makes a real store, with thunks, sagas and the request middleware, on a mocked network.
 * Call `dispose()` when the test ends. The harnesses of `/vitest` and `/jest` call it themselves.
 *
 * @example
 * const h = createHarness({ reducer })
 * h.api.get('/expenses').reply(200, [lunch])
 * h.dispatch(listExpenses())
 * await h.settle()
 */
export const createHarness = ((options: SessionOptions = {}): Harness => {
  checkHarnessOptions(options)
  const session = openSession(options)
  const { store, network, work, advanceClock } = session
  const returned = new Set<number>()
  let closing: Promise<string> | undefined

  const harness: Harness = {
    store: store as Harness['store'],
    dispatch: session.dispatch as HarnessDispatch,
    getState: store.getState,
    api: network.api,
    baseUrl: network.baseUrl,
    get actions() {
      return session.actions
    },
    get types() {
      return session.actions.map(({ type }) => type)
    },
    get requests() {
      return network.exchanges.map(({ request }) => request)
    },

    settle: (settleOptions) => settle(session, settleOptions),

    async waitFor<Action>(pattern: ActionPattern<Action>, { timeout = DEFAULT_TIMEOUT } = {}) {
      const { name, matches } = toActionTest(pattern)
      const { actions } = session
      let found = -1
      const isDone = (): boolean => {
        found = actions.findIndex((action, index) => !returned.has(index) && matches(action))
        return found >= 0 && Boolean(returned.add(found))
      }
      if (isDone() || (await waitUntil(work, { timeout, isDone, advanceClock })))
        return actions[found] as Action
      throw new Error(
        paragraphs(
          `No action matched ${name} within ${timeout} ms.`,
          section('These did arrive:', actions.map(describeAction)) || 'No action arrived at all.',
          session.explainWait(),
        ),
      )
    },

    hold(method, path) {
      const hold = createHold(network, work, method, path)
      session.holds.push(hold)
      return hold.reply
    },

    runSaga: (saga, ...args) => session.runSaga(saga, args) as Promise<never>,
    mockCall: session.mockCall,

    async dispose() {
      // Problems are reported once, so a test may expect them before the runner disposes again.
      if (closing) return void (await closing.catch(() => {}))
      const problems = await (closing = session.close())
      if (problems) throw new Error(problems)
    },
  }
  return Object.defineProperty(harness, SESSION, { value: session })
}) as CreateHarness
