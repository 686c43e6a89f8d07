import type { RequestStatus } from '../status'
import { hashOf } from './tally'

const MAX_FINISHED = 200

/** How the last request of one type in one lane ended. */
export interface Finished {
  key: string
  type: string
  result: RequestStatus
  /** Of the key. Every request is compared with all of these, and numbers compare faster than text. */
  hash?: number
}

const hasKey = (lane: Finished, key: string, hash: number): boolean =>
  (lane.hash ?? hash) === hash && lane.key === key

/** Puts the result first, in place of the lane's last one, or else of the oldest of a full list. */
export function addResult(
  finished: readonly Finished[],
  { key, type }: Pick<Finished, 'key' | 'type'>,
  result: RequestStatus,
): readonly Finished[] {
  const hash = hashOf(key)
  const index = finished.findIndex((lane) => hasKey(lane, key, hash) && lane.type === type)
  const changed = [{ key, type, result, hash } as Finished].concat(finished)
  if (index >= 0) changed.splice(index + 1, 1)
  else if (changed.length > MAX_FINISHED) changed.pop()
  return changed
}

/** The same list, if the lane has no error. */
export function forgetErrors(finished: readonly Finished[], key: string): readonly Finished[] {
  const hash = hashOf(key)
  const isError = (lane: Finished): boolean =>
    hasKey(lane, key, hash) && lane.result.status === 'failure'
  return finished.some(isError) ? finished.filter((lane) => !isError(lane)) : finished
}

/** Results from before a reload count as older than any since. */
export const mergeResults = (
  finished: readonly Finished[],
  saved: readonly Finished[],
): readonly Finished[] =>
  finished.reduceRight<readonly Finished[]>(
    (merged, lane) => addResult(merged, lane, lane.result),
    [...saved],
  )
