import { TAG_HEADER, type Exchange, type OpenExchange } from './exchange'
import { encodeJsdomBody } from '../adapters/jsdom'

/** An `XMLHttpRequest` that makes each request an exchange. Under jsdom, axios sends this way. */
export function watchXhr(
  Inner: typeof XMLHttpRequest,
  open: OpenExchange,
  resolve: (url: string) => string,
): typeof XMLHttpRequest {
  return new Proxy(Inner, { construct: () => follow(new Inner(), open, resolve) })
}

// nock's instances are proxies that intercept by method name, so they cannot be subclassed.
function follow(
  xhr: XMLHttpRequest,
  open: OpenExchange,
  resolve: (url: string) => string,
): XMLHttpRequest {
  let target: [method: string, url: string] = ['GET', '']
  let headers = new Headers()
  let current: Exchange | undefined
  let timer: NodeJS.Timeout | undefined

  /** A mocked request was never really sent, so the platform does not fire these events itself. */
  function abortWith(event: 'abort' | 'timeout'): void {
    overrides.abort!()
    xhr.dispatchEvent(new ProgressEvent(event))
    xhr.dispatchEvent(new ProgressEvent('loadend'))
  }

  const overrides: Partial<XMLHttpRequest> = {
    open(method: string, url: string | URL, ...rest: unknown[]) {
      target = [method, resolve(`${url}`)]
      headers = new Headers()
      xhr.open(...target, ...(rest as [boolean]))
    },
    setRequestHeader(name, value) {
      headers.append(name, value)
      xhr.setRequestHeader(name, value)
    },
    send(given) {
      const exchange = (current = open(...target))
      const { bytes: body = given, type } = (exchange && encodeJsdomBody(given)) ?? {}
      if (type && !headers.has('content-type')) overrides.setRequestHeader!('content-type', type)
      if (exchange) {
        const encoded = new Request('http://body.test', {
          method: 'POST',
          headers,
          body: body as BodyInit,
        })
        void exchange.record(encoded.headers, encoded.arrayBuffer())
        exchange.cancel = () => abortWith('abort')
        if (xhr.timeout) timer = setTimeout(() => abortWith('timeout'), xhr.timeout)
        xhr.setRequestHeader(TAG_HEADER, exchange.tag)
        xhr.addEventListener('loadend', () => {
          clearTimeout(timer)
          exchange.end('done')
        })
      }
      xhr.send(body)
    },
    abort() {
      clearTimeout(timer)
      current?.end('aborted')
      xhr.abort()
    },
  }

  return new Proxy(xhr, {
    get: (_, name) =>
      Reflect.get(Object.hasOwn(overrides, name) ? overrides : xhr, name) as unknown,
    set: (_, name, value) => Reflect.set(xhr, name, value),
  })
}
