import { isObject } from '../../values/kinds'
import { injectResponse } from '../rules/injected'
import { toAbsolute } from '../url-parts'
import type { Call, CallTrace, PrepareCall } from './call-trace'
import { failureOf, watchResponse } from './fetch-response'
import type { OwnCalls } from './own-calls'
import { isDocumentType, readCopy } from './read-copy'

type FetchArguments = Parameters<typeof fetch>

/** Stands for a body that was not read. */
const UNREAD = { getReader: undefined }

/** A `fetch` that records its calls, and passes their arguments and results on as they are. */
export function recordFetch(
  original: typeof fetch,
  prepareCall: PrepareCall,
  ownCalls: OwnCalls,
): typeof fetch {
  return new Proxy(original, {
    apply(target, self, args: FetchArguments) {
      const send = (): Promise<Response> =>
        ownCalls.ignoring(() => Reflect.apply(target, self, args))
      const call = describeCall(...args)
      const trace = call && prepareCall()(call)
      if (!trace) return send()
      if (call.hasLateBody) void readBody(args[0] as Request).then(trace.setRequestBody)
      return observe(sendUnderRules(send, trace, call.signal), trace, call)
    },
  })
}

const isRequest = (input: unknown): input is Request =>
  isObject(input) && 'url' in input && 'clone' in input

/** Returns nothing for invalid arguments, which `fetch` itself will refuse. */
function describeCall(...[input, init]: FetchArguments): Call | undefined {
  try {
    const request = isRequest(input) ? input : undefined
    const method = (init?.method ?? request?.method ?? 'GET').toUpperCase()
    const headers = new Headers(init?.headers ?? request?.headers)
    const redirect = init?.redirect ?? request?.redirect
    // Some platforms do not expose `body`, so the method has to tell.
    const hasLateBody =
      request && init?.body == null && request.body !== null && !/^(GET|HEAD)$/.test(method)
    return {
      source: 'fetch',
      url: toAbsolute(request?.url ?? String(input)),
      init: { method, headers, redirect, body: hasLateBody ? UNREAD : init?.body },
      signal: init?.signal ?? request?.signal,
      hasLateBody,
    }
  } catch {
    return undefined
  }
}

/** The body of a `Request`, in a form in which `fetch` would have taken it. */
async function readBody(request: Request): Promise<unknown> {
  const type = request.headers.get('content-type') ?? ''
  const isForm = type.startsWith('multipart/form-data')
  try {
    // A file or a stream is left alone, since its clone would be buffered.
    if (!isForm && !isDocumentType(type)) return type || request.body ? UNREAD : undefined
    const bytes = await readCopy(request.clone()).bytes
    if (!bytes) return UNREAD
    const copy = new Response(bytes, { headers: { 'content-type': type } })
    return await (isForm ? copy.formData() : copy.text())
  } catch {
    return UNREAD
  }
}

function sendUnderRules(
  send: () => Promise<Response>,
  { intercept }: CallTrace,
  given: AbortSignal | null | undefined,
): Promise<Response> {
  if (!intercept || given?.aborted) return send()
  const signal = given ?? new AbortController().signal
  return intercept({ signal, send, inject: injectResponse }).finally(() => {
    // An abort ends a pause, and has to reject the call as it would while the server is slow.
    if (signal.aborted) throw signal.reason
  })
}

async function observe(
  pending: Promise<Response>,
  trace: CallTrace,
  call: Call,
): Promise<Response> {
  try {
    const response = await pending
    watchResponse(response, trace, call)
    return response
  } catch (error) {
    trace.fail(failureOf(call.signal))
    throw error
  } finally {
    trace.deliver()
  }
}
