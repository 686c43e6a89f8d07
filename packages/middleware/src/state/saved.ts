/*
 * State that was saved while requests were in flight holds requests that will never end. They are
 * dropped when redux-persist restores the state or, if it came in another way, when the store starts
 * its first request.
 */
import { isStarted } from '../actions/lifecycle'
import { isObject, isRecord } from '../values/kinds'
import { areOfTwoStores } from './request-id'

type Action = { type: string; payload?: unknown }

/** Whether Redux or its DevTools made the action, to set up the store or to replace its reducer. */
export const isInit = ({ type }: Action): boolean => /^@@(redux\/|INIT$)/.test(String(type))

export const isReplace = ({ type }: Action): boolean => type.startsWith('@@redux/REPLACE')

export const isRehydrate = (action: unknown): boolean =>
  isObject(action) && action.type === 'persist/REHYDRATE'

const NONE: readonly never[] = []

/**
 * The slices that redux-persist is about to restore, and that look like the reducer's own. It leaves
 * alone each part that a reducer replaces on this action, so one that finds its slice returns a new
 * value for every field.
 */
export function findRestored<Slice>(
  action: Action,
  isOwn: (candidate: Record<string, unknown>) => boolean,
): readonly Partial<Slice>[] {
  const { payload } = action
  if (!isRehydrate(action) || !isRecord(payload)) return NONE
  // What is persisted is either this slice or its parent.
  return [payload, ...Object.values(payload)].filter(isRecord).filter(isOwn) as Partial<Slice>[]
}

/** Whether the action shows that a request in the state was left there by another store. */
export const isLeftOver = (request: { requestId: string } | undefined, action: unknown): boolean =>
  request !== undefined &&
  isStarted(action) &&
  areOfTwoStores(request.requestId, action.meta.requestId)
