/*
 * An `XMLHttpRequest` cannot be made to wait or to change its status. So when a fault rule matches,
 * a second one makes the request, and the app's own is given its fields and events afterwards.
 */
import type { FaultRule } from '../rules/fault-rule'
import { INJECTED_TYPE, injectedBody } from '../rules/injected'
import type { Interceptor } from '../rules/rules'
import { override } from '../watch-reader'
import type { OwnCalls } from './own-calls'

export interface XhrRequest {
  openArguments: [
    method: string,
    url: string | URL,
    isAsync?: boolean,
    user?: string,
    password?: string,
  ]
  headers: Headers
  body: Document | XMLHttpRequestBodyInit | null | undefined
}

export interface Emulation {
  abort(): void
  /** Stops without an event, and gives the object its own fields back. */
  discard(): void
}

const FIELDS = [
  'status',
  'statusText',
  'responseURL',
  'response',
  'responseText',
  'responseXML',
] as const
const METHODS = ['getAllResponseHeaders', 'getResponseHeader'] as const

type Result = Partial<Pick<XMLHttpRequest, (typeof FIELDS | typeof METHODS)[number]>>

export function sendUnderRules(
  xhr: XMLHttpRequest,
  request: XhrRequest,
  intercept: Interceptor,
  createXhr: () => XMLHttpRequest,
  ownCalls: OwnCalls,
): Emulation {
  const controller = new AbortController()
  const { signal } = controller
  const timer = xhr.timeout ? setTimeout(() => finish('timeout'), xhr.timeout) : undefined

  function fire(type: string): void {
    // React Native has no `ProgressEvent`, and takes any object with a type.
    xhr.dispatchEvent(globalThis.ProgressEvent ? new ProgressEvent(type) : ({ type } as Event))
  }

  function stop(): void {
    clearTimeout(timer)
    controller.abort()
  }

  function finish(event: 'load' | 'error' | 'abort' | 'timeout', result: Result = {}): void {
    if (signal.aborted) return
    stop()
    for (const [name, value] of Object.entries(result)) override(xhr, name, value)
    for (const state of event === 'load' ? [2, 3, 4] : [4]) {
      override(xhr, 'readyState', state)
      fire('readystatechange')
    }
    fire(event)
    fire('loadend')
  }

  fire('loadstart')
  intercept({
    signal,
    send: () => ownCalls.ignoring(() => sendCopy(createXhr(), xhr, request, signal)),
    inject: (rule) => injectResult(rule, xhr.responseType),
  }).then(
    (result) => finish('load', result),
    () => finish('error'),
  )

  return {
    abort: () => finish('abort'),
    discard() {
      stop()
      for (const name of ['readyState', ...FIELDS, ...METHODS]) Reflect.deleteProperty(xhr, name)
    },
  }
}

function sendCopy(
  copy: XMLHttpRequest,
  { responseType, withCredentials }: XMLHttpRequest,
  { openArguments, headers, body }: XhrRequest,
  signal: AbortSignal,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    copy.open(...(openArguments as Parameters<XMLHttpRequest['open']>))
    Object.assign(copy, { responseType, withCredentials })
    headers.forEach((value, name) => copy.setRequestHeader(name, value))
    copy.onerror = copy.onabort = reject
    copy.onload = () =>
      resolve({
        status: copy.status,
        statusText: copy.statusText,
        responseURL: copy.responseURL,
        response: copy.response,
        // These two throw for the other types.
        ...(isText(responseType) && { responseText: copy.responseText }),
        ...(/^(document|)$/.test(responseType) && { responseXML: copy.responseXML }),
        getAllResponseHeaders: () => copy.getAllResponseHeaders(),
        getResponseHeader: (name) => copy.getResponseHeader(name),
      })
    signal.addEventListener('abort', () => {
      if (copy.readyState !== copy.DONE) copy.abort()
    })
    copy.send(body)
  })
}

const isText = (type: XMLHttpRequestResponseType): boolean => !type || type === 'text'

function injectResult({ fail, status = 200 }: FaultRule, type: XMLHttpRequestResponseType): Result {
  if (fail) throw new TypeError('The connection was broken by a devtools rule.')
  const data = injectedBody(status)
  const text = data ? JSON.stringify(data) : ''
  const responses = {
    '': () => text,
    text: () => text,
    json: () => data,
    blob: () => new Blob([text], { type: INJECTED_TYPE }),
    arraybuffer: () => new TextEncoder().encode(text).buffer,
    document: () => null,
  }
  return {
    status,
    response: responses[type](),
    ...(isText(type) && { responseText: text }),
    getAllResponseHeaders: () => `content-type: ${INJECTED_TYPE}\r\n`,
    getResponseHeader: (name) => (name.toLowerCase() === 'content-type' ? INJECTED_TYPE : null),
  }
}
