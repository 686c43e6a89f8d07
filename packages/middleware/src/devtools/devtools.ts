import type { StoreEnhancer } from 'redux'
import type { Plugin } from '../engine/plugin'
import { checkOptions, isCount, ofType, type OptionRule } from '../values/option-rule'
import { createCapture } from './capture/capture'
import { toCurl } from './export/curl'
import { toExploreTest } from './export/explore-test'
import { toHar, type Har } from './export/har'
import { toReplayTest } from './export/replay-test'
import { createHoldings, type HoldingRecord } from './holdings'
import { createJournal } from './journal'
import { createSanitizers } from './logger'
import type { LoggerOptions, LoggerSettings, ReduxDevToolsOptions } from './logger'
import { createNearbyActions } from './network/nearby-actions'
import { createOwnCalls } from './network/own-calls'
import { createNetworkRecorder } from './network/record-network'
import type { RequestRecord } from './record'
import { createRecorder, type ActionFacts } from './recorder'
import type { FaultRule } from './rules/fault-rule'
import { createRules, type ActiveRule } from './rules/rules'

/** The options of `createDevtools`. */
export interface DevtoolsOptions {
  /**
   * How many records to keep. The oldest go first.
   * @default 500
   */
  limit?: number | undefined
  /** Further names of headers, query parameters and fields to hide, in any letter case and style. */
  redact?: readonly (string | RegExp)[] | undefined
  /**
   * Names to show although they look like secrets. It does not apply to `sensitive` requests, or to
   * names that are also in `redact`.
   * @example reveal: ['key', 'nextPageToken']
   */
  reveal?: readonly (string | RegExp)[] | undefined
}

/** The options of `toTest`. */
export interface TestExportOptions {
  /**
   * Exports an `exploreOrders` test, which tries every order in which the recorded dispatches and
   * responses can come, and fails if two end in different states.
   * @default false
   */
  explore?: boolean | undefined
}

/** A recorder of requests. Secrets are removed at capture, so nothing here can show one. */
export interface Devtools {
  /** For the `plugins` of `createRequestMiddleware`. It may serve several stores. */
  readonly plugin: Plugin
  /**
   * A store enhancer. It adds to each call that `recordNetwork` records the action before it, and
   * the actions and state changes that followed its response. They are matched by timing.
   */
  readonly enhancer: StoreEnhancer
  /**
   * Also records the `fetch` and `XMLHttpRequest` calls that the middleware did not make, such as
   * those of thunks, sagas and RTK Query. Returns the function that stops it.
   */
  recordNetwork(): () => void
  /** The records, oldest first. The list and each record keep their identity until they change. */
  records(): readonly RequestRecord[]
  /** Calls back after records or rules have changed, at most once a tick. Returns an unsubscribe function. */
  subscribe(listener: () => void): () => void
  /** Drops the records of the requests that have ended. */
  clear(): void
  /** Aborts a pending request of the middleware. Returns whether there was one. */
  abort(requestId: string): boolean
  /** Dispatches a request again. Returns false if its body was not kept, or it is not the middleware's. */
  resend(requestId: string): boolean
  /** What plugins have cached, are watching, and keep waiting, just now. */
  holdings(): readonly HoldingRecord[]
  /** Injects a fault into the running app, and returns the function that removes it. */
  addRule(rule: FaultRule): () => void
  /** The rules that are on. */
  rules(): readonly ActiveRule[]
  /** Releases one held response, or all of them. */
  release(requestId?: string): void
  /** Every attempt that has ended, and every open stream, as HAR 1.2. Those of `run` requests are left out. */
  toHar(): Har
  /** The latest attempt of a request, as a command for a POSIX shell. Throws for a `run` request. */
  toCurl(requestId: string): string
  /** The source of a Vitest file that replays the requests that have ended. */
  toTest(options?: TestExportOptions): string
  /** For redux-logger: redacted, with each request's duration in the title of its final action. */
  loggerOptions(settings?: LoggerSettings): LoggerOptions
  /** For the Redux DevTools extension: redacted on screen, though not in its own exports. */
  reduxDevToolsOptions(): ReduxDevToolsOptions
}

const NAME_LIST: OptionRule = [
  (value) =>
    Array.isArray(value) &&
    value.every((name) => typeof name === 'string' || name instanceof RegExp),
  'an array of names or patterns',
]

/**
 * Records the life of each request, from its dispatch to the state that it changed.
 *
 * @example
 * const devtools = createDevtools({ redact: ['x-tenant'] })
 * createRequestMiddleware({ plugins: [devtools.plugin] })
 */
export function createDevtools(options: DevtoolsOptions = {}): Devtools {
  checkOptions('createDevtools', options, {
    limit: [(value) => isCount(value) && value >= 1, 'at least 1'],
    redact: NAME_LIST,
    reveal: NAME_LIST,
  })
  const { limit = 500, redact = [], reveal = [] } = options

  const journal = createJournal(limit)
  const capture = createCapture({ redact, reveal })
  const rules = createRules(journal)
  const facts: ActionFacts = new WeakMap()
  const context = { journal, capture, rules, facts, ownCalls: createOwnCalls() }
  const recorder = createRecorder(context)
  const nearbyActions = createNearbyActions()
  const holdings = createHoldings(capture)
  const { logger, extension } = createSanitizers(capture, facts)

  function control(requestId: string, name: 'abort' | 'resend'): boolean {
    const act = journal.controlsOf(requestId)?.[name]
    act?.()
    return Boolean(act)
  }

  return {
    plugin: (store) => ({ ...recorder(store), ...holdings.serve(store) }),
    enhancer: nearbyActions.enhancer,
    recordNetwork: createNetworkRecorder(context, nearbyActions),
    records: journal.list,
    subscribe: journal.subscribe,
    clear: journal.clear,
    abort: (requestId) => control(requestId, 'abort'),
    resend: (requestId) => control(requestId, 'resend'),
    holdings: holdings.list,
    addRule: rules.add,
    rules: rules.list,
    release: rules.release,
    toHar: () => toHar(journal.list()),
    toCurl(requestId) {
      const record = journal.get(requestId)
      if (record?.run)
        throw new Error(
          `toCurl: ${record.type} is a run request, and devtools cannot see what its function sends.`,
        )
      const attempt = record?.attempts.at(-1)
      if (!attempt)
        throw new Error(
          `toCurl: ${record ? 'nothing was sent for' : 'there is no record of'} request ${requestId}.`,
        )
      return toCurl(attempt)
    },
    toTest(options = {}) {
      checkOptions('toTest', options, { explore: ofType('boolean') })
      return (options.explore ? toExploreTest : toReplayTest)(journal.list())
    },
    loggerOptions(settings = {}) {
      const isBoolean = ofType('boolean')
      checkOptions('loggerOptions', settings, {
        duration: isBoolean,
        timestamp: isBoolean,
        collapsed: isBoolean,
      })
      return logger(settings)
    },
    reduxDevToolsOptions: extension,
  }
}
