import type { ReplyHead } from '../../http/outcome'
import { isolate } from '../journal'
import { toAbsolute } from '../url-parts'
import { override } from '../watch-reader'
import { toBody, type Body, type CallTrace, type PrepareCall, type StartCall } from './call-trace'
import type { OwnCalls } from './own-calls'
import { sendUnderRules, type Emulation, type XhrRequest } from './xhr-rules'

const DONE = 4

interface OpenedRequest extends Omit<XhrRequest, 'body'> {
  opening: { readonly isOwn: boolean }
  startCall: StartCall
}

/** An `XMLHttpRequest` class whose instances are those of the original, and record their calls. */
export function recordXhr(
  Original: typeof XMLHttpRequest,
  prepareCall: PrepareCall,
  ownCalls: OwnCalls,
): typeof XMLHttpRequest {
  return new Proxy(Original, {
    construct(target, args, newTarget) {
      const xhr = Reflect.construct(target, args, newTarget) as XMLHttpRequest
      isolate(() => watch(xhr))
      return xhr
    },
  })

  function watch(xhr: XMLHttpRequest): void {
    const open = xhr.open.bind(xhr)
    const setRequestHeader = xhr.setRequestHeader.bind(xhr)
    const send = xhr.send.bind(xhr)
    const abort = xhr.abort.bind(xhr)
    /** Set between `open` and `send`. */
    let opened: OpenedRequest | undefined
    /** Set from `send` until the call has ended. */
    let trace: CallTrace | undefined
    let emulation: Emulation | undefined
    let openedAt = 0

    function end(finish: (ended: CallTrace) => void): void {
      const ended = trace
      trace = undefined
      if (ended) isolate(() => finish(ended))
    }

    override(xhr, 'open', (...args: XhrRequest['openArguments']) => {
      // Opening it again drops a call that is under way, without an event.
      end((dropped) => dropped.fail('aborted'))
      emulation?.discard()
      emulation = undefined
      openedAt = performance.now()
      // It is set first, since `open` fires an event whose listener may already send.
      opened = {
        openArguments: args,
        headers: new Headers(),
        opening: ownCalls.watchOpening(),
        startCall: prepareCall(),
      }
      open(...(args as Parameters<typeof open>))
    })

    override(xhr, 'setRequestHeader', (name: string, value: string) => {
      setRequestHeader(name, value)
      isolate(() => opened?.headers.append(name, value))
    })

    override(xhr, 'send', (body?: XhrRequest['body']) => {
      const request = opened
      opened = undefined
      if (!request || request.opening.isOwn) return send(body)
      const [verb, url, isAsync = true] = request.openArguments
      const method = verb.toUpperCase()
      const init = {
        method,
        headers: request.headers,
        body: /^(GET|HEAD)$/.test(method) ? null : body,
      }
      trace = request.startCall({ source: 'xhr', url: toAbsolute(String(url)), init })
      if (trace?.intercept && isAsync) {
        emulation = sendUnderRules(
          xhr,
          { ...request, body },
          trace.intercept,
          () => new Original(),
          ownCalls,
        )
        return
      }
      try {
        send(body)
      } catch (error) {
        end((failed) => failed.fail('network'))
        throw error
      }
    })

    override(xhr, 'abort', () => (emulation ? emulation.abort() : abort()))

    // These are the first listeners, so they run before the app can dispatch or reuse the object.
    xhr.addEventListener('readystatechange', () => {
      if (xhr.readyState !== DONE) return
      trace?.deliver()
      if (xhr.status > 0) end(respond)
    })
    xhr.addEventListener('load', () => end(respond))
    xhr.addEventListener('error', () => end((failed) => failed.fail('network')))
    xhr.addEventListener('timeout', () => end((failed) => failed.fail('timeout')))
    xhr.addEventListener('abort', () => {
      // axios may count the timeout itself, and then ends the call by aborting it.
      const isOverdue = xhr.timeout > 0 && performance.now() - openedAt >= xhr.timeout - 1
      end((failed) => failed.fail(isOverdue ? 'timeout' : 'aborted'))
    })

    function respond(ended: CallTrace): void {
      const head = { status: xhr.status, headers: parseHeaders(xhr.getAllResponseHeaders()) }
      ended.respond(head, bodyOf(xhr, head))
    }
  }
}

function parseHeaders(lines: string | null): Record<string, string> {
  const matches = (lines ?? '').matchAll(/^(.+?): ?(.*)/gm)
  return Object.fromEntries(
    Array.from(matches, ([, name = '', value = '']) => [name.toLowerCase(), value]),
  )
}

function bodyOf({ responseType, response }: XMLHttpRequest, head: ReplyHead): Body {
  if (responseType === 'document') return {}
  return responseType && responseType !== 'text' ? { data: response } : toBody(response ?? '', head)
}
