/* The middleware's rules for recognising secrets, so that devtools and test failures hide the same. */
export { createNameClassifier } from '../../../middleware/src/devtools/capture/secret-names'
export {
  hideCredentials,
  hideJsonFields,
  REDACTED,
} from '../../../middleware/src/devtools/capture/secret-patterns'
