/* The warnings of development builds, for requests that can be sent but are probably not as meant. */
import type { Action } from 'redux'
import { warnOfUndefinedFields } from '../actions/creator-checks'
import { builderOf } from '../actions/identify'
import type { RequestSpec } from '../actions/spec'
import type { HttpRequest } from '../http/http-request'
import { isAbsolute } from '../http/origin'
import { isString } from '../values/kinds'

const PLACEHOLDER_BEFORE_QUERY = /^[^?#]*?(?:\/:(\w+)|\{([^{}]+)\})/
const LIKE_JSON = /^(\{("[^]*)?\}|\[[^]*\])$/

/** Returns a function that warns of each slip once for each type. */
export function createSpecWarnings(): (type: string, spec: RequestSpec) => void {
  const warnOnce = createOnceWarner()
  const checkedTypes = new Set<string>()
  return (type, spec) => {
    const name = findUnfilledPlaceholder(spec)
    if (name !== undefined) {
      warnOnce(type, `its url is sent as written. To fill "${name}", give it a value in path.`)
    }
    // A creator's `types` were checked when it was defined.
    if (!spec.types || builderOf(spec) || checkedTypes.has(type)) return
    checkedTypes.add(type)
    warnOfUndefinedFields(type, 'types', spec.types)
  }
}

/** Returns a function that warns, once for each type, of JSON that is about to be sent as plain text. */
export function createBodyWarning(): (type: string, http: HttpRequest) => void {
  const warnOnce = createOnceWarner()
  return (type, { init: { body, headers } }) => {
    if (!isString(body) || headers.has('content-type') || !LIKE_JSON.test(body)) return
    warnOnce(
      type,
      'its body is a string, so it is sent as text/plain. Write body: value, not body: ' +
        'JSON.stringify(value), or set a content-type header.',
    )
  }
}

/** An app's own `USER_SUCCESS` collides with that of a request named `USER`. */
export function warnOfSameType(type: string, lifecycle: Action, emitted: Action): void {
  if (emitted.type !== lifecycle.type) return
  console.warn(
    `${type}: emit returned an action of type ${emitted.type}, which the lifecycle action has too, ` +
      'so reducers get both. Give the request another type, or remove that name from types.',
  )
}

function findUnfilledPlaceholder({ url, path }: RequestSpec): string | undefined {
  // An absolute URL is likely a link from the server, and meant as written.
  if (path || !url || isAbsolute(url)) return undefined
  const [, afterColon, braced] = PLACEHOLDER_BEFORE_QUERY.exec(url) ?? []
  return afterColon ?? braced
}

function createOnceWarner(): (type: string, message: string) => void {
  const warned = new Set<string>()
  return (type, message) => {
    if (warned.has(type)) return
    warned.add(type)
    console.warn(`${type}: ${message}`)
  }
}
