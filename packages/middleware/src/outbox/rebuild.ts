import type { RequestAction } from '../actions/request-action'
import type { Creator } from './options'
import { messageOf, type Obstacle } from './problem'
import { restoreArgument } from './stored/argument'
import type { Entry } from './stored/format'

export type Rebuilt = { ok: true; action: RequestAction } | { ok: false; why: Obstacle }

/** Makes a stored write's action anew, with the creator of this release. */
export function rebuild(creators: ReadonlyMap<string, Creator>, { type, arg }: Entry): Rebuilt {
  const creator = creators.get(type)
  if (!creator) {
    const reason = `outboxPlugin's requests have no creator of ${type}`
    return { ok: false, why: { kind: 'unknown-type', reason } }
  }
  let argument: unknown
  try {
    argument = restoreArgument(arg)
  } catch {
    return { ok: false, why: { kind: 'damaged', reason: `the argument of ${type} is damaged` } }
  }
  try {
    // It is what a creator of this type was called with.
    return { ok: true, action: admitted(creator(argument as never)) }
  } catch (error) {
    return { ok: false, why: unsendable(type, error) }
  }
}

export const unsendable = (type: string, cause: unknown): Obstacle => ({
  kind: 'unsendable',
  reason: `${type} could not be sent (${messageOf(cause)})`,
})

/** It was let in once. It must not be skipped now, join a twin, or supersede a newer write. */
function admitted(action: RequestAction): RequestAction {
  const { condition, concurrency, ...request } = action.meta.request
  return { ...action, meta: { ...action.meta, request } }
}
