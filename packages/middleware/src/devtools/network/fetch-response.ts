/*
 * The body of a response is recorded by watching the app read it. Reading a clone alongside would
 * buffer an endless stream, and would keep its connection open after the app has cancelled it.
 *
 * Only a document that the app leaves unread, such as the explanation of an error status, is read
 * from a clone. That stops at a limit, or as soon as the app asks for the stream.
 */
import { readHeaders } from '../../http/headers'
import { isJsonType, mediaTypeOf } from '../../http/media-types'
import type { FailureKind, ReplyHead } from '../../http/outcome'
import { hasNoBody } from '../../http/statuses'
import { byteLength } from '../../values/byte-length'
import { hasOwn, isFunction, isObject } from '../../values/kinds'
import { declaredSize } from '../capture/response-body'
import { isolate } from '../journal'
import { override, watchReader } from '../watch-reader'
import { toBody, type Body, type Call, type CallTrace } from './call-trace'
import { isDocumentType, readCopy } from './read-copy'

const READ_METHODS = ['text', 'json', 'blob', 'arrayBuffer', 'bytes', 'formData'] as const

export function failureOf(signal: AbortSignal | null | undefined): FailureKind {
  if (!signal?.aborted) return 'network'
  return isObject(signal.reason) && signal.reason.name === 'TimeoutError' ? 'timeout' : 'aborted'
}

/** Plain text of unknown length may be a log or a chat that never ends. */
function isLikelyToEnd({ status, headers }: ReplyHead): boolean {
  const type = headers['content-type']
  return (
    isDocumentType(type) &&
    (status >= 400 || 'content-length' in headers || isJsonType(mediaTypeOf(type)))
  )
}

export function watchResponse(response: Response, trace: CallTrace, call: Call): void {
  isolate(() => watchBody(response, trace, call))
}

function watchBody(response: Response, trace: CallTrace, { init, signal }: Call): void {
  const { status, redirected } = response
  // The test double of a response may have no headers.
  const head = { status, redirected, headers: readHeaders(response.headers ?? []) }
  const clone = response.clone?.bind(response)
  let isRecorded = init.method === 'HEAD' || hasNoBody(status)
  let isWanted = false
  let stopCopying: (() => void) | undefined

  function record(body: () => Body): void {
    if (!isRecorded) isolate(() => trace.respond(head, body()))
    isRecorded = true
  }

  function toReadBody(method: string, data: unknown): Body {
    if (method === 'text') return toBody(data as string, head)
    if (method !== 'json') return { data }
    return { data, size: declaredSize(head.headers) ?? byteLength(JSON.stringify(data) ?? '') }
  }

  async function observeRead(method: string, reading: Promise<unknown>): Promise<unknown> {
    isWanted = true
    try {
      const data = await reading
      record(() => toReadBody(method, data))
      return data
    } catch (error) {
      const isSyntaxError = isObject(error) && error.name === 'SyntaxError'
      // An error status says more than that its body was no JSON.
      if (!isRecorded && status < 400) trace.fail(isSyntaxError ? 'parse' : failureOf(signal))
      throw error
    } finally {
      trace.deliver()
    }
  }

  function watchStream(stream: ReadableStream | null): void {
    let size = 0
    let hasEnded = false
    if (!isRecorded) trace.respond(head, { isStream: true })
    watchReader(stream, {
      onChunk(bytes) {
        size += bytes
        trace.deliver()
      },
      onEnd(end) {
        trace.deliver()
        if (hasEnded || isRecorded) return
        hasEnded = true
        trace.respond(head, { isStream: true, size })
        if (end === 'failed') trace.fail(failureOf(signal))
      },
    })
  }

  function watch(target: Response): Response {
    for (const method of READ_METHODS) {
      const read: unknown = target[method]
      if (isFunction(read))
        override(target, method, () => observeRead(method, Reflect.apply(read, target, [])))
    }
    const cloneTarget = target.clone?.bind(target)
    if (cloneTarget) override(target, 'clone', () => watch(cloneTarget()))

    const prototype = Object.getPrototypeOf(target) as object
    if (!('body' in prototype) || hasOwn(target, 'body')) return target
    let watched: unknown
    return Object.defineProperty(target, 'body', {
      configurable: true,
      get() {
        const stream = Reflect.get(prototype, 'body', target) as ReadableStream | null
        isWanted = true
        stopCopying?.()
        if (stream !== watched) watchStream(stream)
        return (watched = stream)
      },
    })
  }

  async function readIfUnwanted(): Promise<void> {
    if (isWanted || response.bodyUsed || !clone) return
    const copy = clone()
    const { bytes, stop } = readCopy(copy)
    // Some versions of Node cancel the original's stream when a clone is garbage collected.
    stopCopying = Object.assign(stop, { copy })
    const whole = await bytes
    if (!whole) return
    const text = await new Response(whole).text()
    record(() => toBody(text, head))
  }

  trace.respond(head, isRecorded ? { data: null } : {})
  watch(response)
  if (!isRecorded && isLikelyToEnd(head)) setTimeout(() => void readIfUnwanted().catch(() => {}))
}
