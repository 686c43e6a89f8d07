/*
 * What this package shares with the middleware, apart from its public entries. These modules have
 * no state, and the build copies them into this package.
 */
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
