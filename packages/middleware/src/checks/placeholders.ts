import type { RequestSpec } from '../actions/spec'
import { isAbsolute } from '../http/origin'

const PLACEHOLDER_BEFORE_QUERY = /^[^?#]*?(?:\/:(\w+)|\{([^{}]+)\})/

/** Returns a function that warns, once for each type, of a `url` that seems to lack its `path`. */
export function createPlaceholderWarning(): (type: string, spec: RequestSpec) => void {
  const warned = new Set<string>()
  return (type, { url, path }) => {
    // An absolute URL is likely a link from the server, and meant as written.
    if (path || !url || isAbsolute(url) || warned.has(type)) return
    const [, afterColon, braced] = PLACEHOLDER_BEFORE_QUERY.exec(url) ?? []
    const name = afterColon ?? braced
    if (name === undefined) return
    warned.add(type)
    console.warn(`${type}: its url is sent as written. To fill "${name}", give it a value in path.`)
  }
}
