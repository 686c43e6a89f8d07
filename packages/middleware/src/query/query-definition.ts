import type { FinalAction } from '../actions/lifecycle'
import type { RequestAction } from '../actions/request-action'
import type { ResultKey } from './results/result-key'
import type { Stored } from './results/stored'
import { findEntry, type Table } from './results/table'

/** Sends one request of a fetch, past the HTTP cache if `fresh` is set. It never resolves if the fetch is aborted. */
export type Send = (action: RequestAction, fresh: boolean) => Promise<FinalAction>

/** How a fetch ended: its last request's final action and, if that succeeded, what to store. */
export interface Loaded {
  final: FinalAction
  stored?: Stored
}

/** Says which result a query keeps, and how to fetch it. Hooks make one at each render. */
export interface QueryDefinition {
  readonly key: ResultKey
  /** The request, or that for the first page. */
  readonly action: RequestAction
  find(table: Table): Stored | undefined
  /** Fetches the whole result. Unless `fresh` is set, its first request may come from the HTTP cache. */
  load(send: Send, fresh: boolean, before: Stored | undefined): Promise<Loaded>
  /** For a list: fetches one more page. */
  loadNextPage?(send: Send, fresh: boolean, before: Stored | undefined): Promise<Loaded>
  /** For a list: the request for each of its stored pages. */
  requestsOf?(stored: Stored): RequestAction[]
}

/** The definition of one request's result. */
export class RequestDefinition implements QueryDefinition {
  constructor(
    readonly key: ResultKey,
    readonly action: RequestAction,
  ) {}

  find(table: Table): Stored | undefined {
    return findEntry(table, this.key)?.stored
  }

  load(send: Send, fresh: boolean): Promise<Loaded> {
    return send(this.action, fresh).then(toLoaded)
  }
}

export const toLoaded = (final: FinalAction): Loaded =>
  final.error ? { final } : { final, stored: { at: Date.now(), data: final.payload } }
