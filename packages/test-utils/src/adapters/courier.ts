/*
 * What this package shares with the middleware, apart from its public entries. These modules have
 * no state, and the build copies them into this package.
 */
export { isPlainObject } from '../../../middleware/src/values/kinds'
export {
  checkOptions,
  isCount,
  listOf,
  ofType,
  oneOf,
  type OptionRule,
  type OptionRules,
} from '../../../middleware/src/values/option-rule'
export { roleOf } from '../../../middleware/src/values/roles'

/** The command whose `dispatch` returns the function that stops the watcher. */
export const WATCH_REQUEST = 'courier/watchRequest'

const BOOKKEEPING = [
  'courier/storeResult',
  'courier/dropResults',
  'courier/mergeResults',
  'courier/staleResults',
]

/** Whether the hooks dispatch this action only to store their results. */
export const isBookkeepingAction = ({ type }: { type: string }): boolean =>
  BOOKKEEPING.includes(type)
