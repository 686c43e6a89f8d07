/* The ids that frameworks make up, which `--short-names` replaces. */
import { METHODS } from '../document/structure'
import type { Operation } from './list'

/** An MD5 or SHA hash, as swagger-php writes for an operation without an id, or a UUID. */
const HASH = /^([\da-f]{32,}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i

/** The id without the path and method that FastAPI appends. A hash counts as no id. */
export function shortIdOf({ id, path }: Operation): string | undefined {
  if (id === undefined || HASH.test(id)) return undefined
  const route = path.replace(/[^\p{L}\p{N}_]/gu, '_')
  // A route with several methods has one id, which names any one of them.
  const suffix = METHODS.map((method) => `${route}_${method}`).find((each) => id.endsWith(each))
  return (suffix && id.slice(0, -suffix.length)) || id
}
