import type { Plugin } from '../engine/plugin'
import { checkOptions, isCount, ofType } from '../values/option-rule'
import { createCapture } from './capture/capture'
import { toCurl } from './export/curl'
import { toExploreTest } from './export/explore-test'
import { toHar, type Har } from './export/har'
import { toReplayTest } from './export/replay-test'
import { createHoldings, type HoldingRecord } from './holdings'
import { createJournal } from './journal'
import { createSanitizers, type LoggerOptions, type ReduxDevToolsOptions } from './logger'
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
}

/** The options of `toTest`. */
export interface TestExportOptions {
  /**
   * Exports an `exploreOrders` test, which tries every order in which the recorded dispatches and
   * replies can come, and fails if two end in different states.
   * @default false
   */
  explore?: boolean | undefined
}

/** A recorder of requests. Secrets are removed at capture, so nothing here can show one. */
export interface Devtools {
  /** For the `plugins` of `createRequestMiddleware`. It may serve several stores. */
  readonly plugin: Plugin
  /** Oldest first. The list and each record keep their identity until they change. */
  records(): readonly RequestRecord[]
  /** Calls back after records or rules have changed, at most once a tick. Returns the undo. */
  subscribe(listener: () => void): () => void
  clear(): void
  /** Aborts a pending request. Returns whether there was one. */
  abort(requestId: string): boolean
  /** Dispatches a request again. Returns false if its body was too large to keep. */
  resend(requestId: string): boolean
  /** What plugins have cached, are watching, and keep waiting, just now. */
  holdings(): readonly HoldingRecord[]
  /** Injects a fault into the running app, and returns its undo. */
  addRule(rule: FaultRule): () => void
  /** The rules that are on. */
  rules(): readonly ActiveRule[]
  /** Lets one held reply land, or all. */
  release(requestId?: string): void
  /** Every attempt that has ended, as HAR 1.2. Those of `run` requests are left out. */
  toHar(): Har
  /** The latest attempt of a request, as a command for a POSIX shell. Throws for a `run` request. */
  toCurl(requestId: string): string
  /** The source of a Vitest file that replays the requests that have ended. */
  toTest(options?: TestExportOptions): string
  /** For redux-logger: redacted, with each request's duration in the title of its final action. */
  loggerOptions(): LoggerOptions
  /** For the Redux DevTools extension: redacted on screen, though not in its own exports. */
  reduxDevToolsOptions(): ReduxDevToolsOptions
}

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
    redact: [isNameList, 'an array of names or patterns'],
  })
  const { limit = 500, redact = [] } = options

  const journal = createJournal(limit)
  const capture = createCapture(redact)
  const rules = createRules(journal)
  const facts: ActionFacts = new WeakMap()
  const recorder = createRecorder(journal, capture, rules, facts)
  const holdings = createHoldings(capture)
  const { logger, extension } = createSanitizers(capture, facts)

  function control(requestId: string, name: 'abort' | 'resend'): boolean {
    const act = journal.controlsOf(requestId)?.[name]
    act?.()
    return Boolean(act)
  }

  return {
    plugin: (store) => ({ ...recorder(store), ...holdings.serve(store) }),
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
    loggerOptions: () => ({ ...logger }),
    reduxDevToolsOptions: () => ({ ...extension }),
  }
}

const isNameList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((name) => typeof name === 'string' || name instanceof RegExp)
