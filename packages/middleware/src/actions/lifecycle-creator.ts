import { isObject } from '../values/kinds'

/** Makes and matches one lifecycle action. It fits `builder.addCase`, `switch` and `take`. */
export interface LifecycleCreator<Action extends { meta: object }, Payload extends unknown[]> {
  (...args: [...Payload, meta?: Partial<Action['meta']>]): Action
  readonly type: string
  match(action: unknown): action is Action
}

/** @param fields Returns the action's fields, apart from its type. */
export function defineLifecycleCreator<Action extends { meta: object }, Payload extends unknown[]>(
  type: string,
  fields: (...args: [...Payload, meta?: Partial<Action['meta']>]) => object,
): LifecycleCreator<Action, Payload> {
  // A test may leave out parts of `meta` that its reducer does not read.
  const create = (...args: Parameters<typeof fields>): Action =>
    ({ type, ...fields(...args) }) as unknown as Action
  return Object.assign(create, {
    type,
    match: (action: unknown): action is Action => isObject(action) && action.type === type,
    // Without its own toString, redux-saga would take the creator for a predicate.
    toString: () => type,
  })
}

/** The fields of an action that carries a payload. */
export const withPayload = (payload: unknown, meta: object = {}): object => ({ payload, meta })
