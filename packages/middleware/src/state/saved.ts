/*
 * State that was saved while requests were in flight holds requests that will never end. There are
 * two moments to drop them: when redux-persist hands the state over, and, however else it came,
 * when the store starts a request of its own.
 */
import { isStarted } from '../actions/lifecycle'
import { isRecord } from '../values/kinds'
import { areOfTwoStores } from './request-id'

/**
 * The slice that redux-persist is about to restore. It leaves alone each part that the reducer
 * replaces on this action, so a reducer that finds its slice returns a new value for every field.
 */
export function findRestored<Slice>(
  action: { type: string; payload?: unknown },
  isOwn: (candidate: Record<string, unknown>) => boolean,
): Partial<Slice> | undefined {
  const { type, payload } = action
  if (type !== 'persist/REHYDRATE' || !isRecord(payload)) return undefined
  // What is persisted is either this slice, or its parent.
  return [payload, ...Object.values(payload)].filter(isRecord).find(isOwn) as Partial<Slice>
}

/** Whether the action shows that a request in the state was left there by another store. */
export const isLeftOver = (request: { requestId: string } | undefined, action: unknown): boolean =>
  request !== undefined &&
  isStarted(action) &&
  areOfTwoStores(request.requestId, action.meta.requestId)
