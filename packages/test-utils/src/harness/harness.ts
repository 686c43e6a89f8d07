import type { RequestDispatch } from '@redux-courier/middleware'
import type nock from 'nock'
import type { Store } from 'redux'
import { createHold, type HeldReply } from '../network/hold'
import type { RecordedRequest } from '../network/recorded-request'
import { checkOptions, type FactoryOptions, type HarnessOptions } from './options'
import { paragraphs, section } from '../messages/format'
import { openSession, type SessionOptions } from './session'
import { SESSION } from './session-of'
import { settle, type SettleOptions } from './settle'
import {
  describeAction,
  toActionTest,
  type ActionPattern,
  type RecordedAction,
} from '../store/pattern'
import { DEFAULT_TIMEOUT, waitUntil, type WaitOptions } from '../clock/waiting'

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
   * fake timers it advances the clock, but only while there is work and no exchange can move.
   * Rendered components are current afterwards, without `act`.
   */
  settle(options?: SettleOptions): Promise<void>
  /** Resolves with the first matching action, past or future, that no earlier call returned. */
  waitFor<Action = RecordedAction>(
    pattern: ActionPattern<Action>,
    options?: WaitOptions,
  ): Promise<Action>
  /**
   * Keeps the reply to the next such request back, ahead of any mock.
   * @example
   * const slow = h.hold('GET', '/search?q=a')
   * await slow.reply(200, ['apple'])
   */
  hold(method: string, path: string): HeldReply
  /**
   * Aborts what is left and cleans up. Rejects if a request matched no mock, a mock went unused,
   * a root saga crashed, or a STARTED did not get exactly one final action.
   */
  dispose(): Promise<void>
}

/** The two ways to make a harness. */
export interface CreateHarness {
  <AppStore extends Store>(
    options: FactoryOptions<AppStore>,
  ): Harness<ReturnType<AppStore['getState']>, AppStore['dispatch']>
  <State = unknown>(options?: HarnessOptions<State>): Harness<State>
}

/**
 * Makes a real store, with thunks, sagas and the request middleware, on a mocked network.
 * Call `dispose()` when the test ends; the ones from `/vitest` and `/jest` do so themselves.
 *
 * @example
 * const h = createHarness({ reducer })
 * h.api.get('/expenses').reply(200, [lunch])
 * h.dispatch(listExpenses())
 * await h.settle()
 */
export const createHarness = ((options: SessionOptions = {}): Harness => {
  checkOptions(options as Record<string, unknown>)
  const session = openSession(options)
  const { store, network, work, nudge } = session
  const returned = new Set<number>()
  let closing: Promise<string> | undefined

  const harness: Harness = {
    store: store as Harness['store'],
    dispatch: store.dispatch as HarnessDispatch,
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
      if (isDone() || (await waitUntil(work, { timeout, isDone, nudge })))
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

    async dispose() {
      // Problems are reported once, so a test may expect them before the runner disposes again.
      if (closing) return void (await closing.catch(() => {}))
      const problems = await (closing = session.close())
      if (problems) throw new Error(problems)
    },
  }
  return Object.defineProperty(harness, SESSION, { value: session })
}) as CreateHarness
