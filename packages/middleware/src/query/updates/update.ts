/* What `watchPlugin` knows of `updateResult`. An update carries its code, so only its users bundle that. */
import type { RequestAction } from '../../actions/request-action'
import type { ActiveRequest } from '../../engine/plugin'
import { isObject } from '../../values/kinds'
import type { QueryCache } from '../query-cache'

export const UPDATE_RESULT = 'courier/updateResult'

export type Creator = { (arg: never): RequestAction; type: string }

/** The payload of an `updateResult` action. */
export interface Update {
  /** One request, or a creator that stands for all of its requests. */
  readonly target: RequestAction | Creator
  recipe(data: unknown, arg: unknown): unknown
  /** Changes the stored data. */
  apply(cache: QueryCache): void
  /** Shows a write's `optimistic` updates until it ends. */
  startWrite(cache: QueryCache, write: ActiveRequest, updates: readonly Update[]): void
}

export const isUpdateList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((each) => isObject(each) && each.type === UPDATE_RESULT)
