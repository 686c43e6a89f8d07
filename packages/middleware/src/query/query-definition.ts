import type { FinalAction } from '../actions/lifecycle'
import { markRequest, type RequestMarks } from '../actions/marks'
import type { RequestAction } from '../actions/request-action'
import type { ResultKey } from './results/result-key'
import type { Stored } from './results/stored'
import { findEntry, type Table } from './results/table'

/** Sends one request of a fetch. It never resolves if the fetch is aborted. */
export type Send = (action: RequestAction) => Promise<FinalAction>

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
  /** Fetches the whole result. Its first request must carry the marks. */
  load(send: Send, marks: RequestMarks, before: Stored | undefined): Promise<Loaded>
  /** For a list: fetches one more page. */
  loadNextPage?(send: Send, marks: RequestMarks, before: Stored | undefined): Promise<Loaded>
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

  async load(send: Send, marks: RequestMarks): Promise<Loaded> {
    return toLoaded(await send(markRequest(this.action, marks)))
  }
}

export const toLoaded = (final: FinalAction): Loaded =>
  final.error ? { final } : { final, stored: { at: Date.now(), data: final.payload } }
