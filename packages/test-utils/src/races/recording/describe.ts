/* The name of a request in reports, and the shape by which it is recognised in another run. */
import { quote, redactText } from '../../messages/redact'
import { describeCall, type Call } from '../../network/as-request'
import type { RequestDescription } from './requests'

const ORIGIN = /^\w+:\/\/[^/]*/

/** The origin, the query and each segment with a digit may differ from run to run. */
const shapeOfUrl = (url: string): string =>
  url
    .replace(ORIGIN, '')
    .replace(/[?#].*/, '')
    .replace(/[^/]*\d[^/]*/g, '*')

export function describeHttp(method: unknown, url: unknown): RequestDescription {
  const verb = String(method ?? 'GET').toUpperCase()
  return {
    name: `${verb} ${redactText(String(url).replace(ORIGIN, ''))}`,
    shape: `${verb} ${shapeOfUrl(String(url))}`,
  }
}

export function describeWrapped(call: Call): RequestDescription {
  const { method, url, params } = Object(call.args[0]) as Record<string, unknown>
  if (typeof url !== 'string') return { name: describeCall(call), shape: call.name }
  // These are the options of an HTTP client, such as axios.
  const { name, shape } = describeHttp(method, url)
  return { name: params ? `${name} ${quote(params)}` : name, shape: `${call.name}(${shape})` }
}
