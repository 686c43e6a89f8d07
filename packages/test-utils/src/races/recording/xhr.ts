/*
 * `XMLHttpRequest`. Mocks such as msw's call the app's listeners directly, so an event cannot be
 * stopped on its way. Each listener is wrapped instead, and waits while the response is held.
 */
import { describeHttp } from './describe'
import { HeldEvents } from './held-events'
import type { RequestLog } from './requests'

type Listener = (event: Event) => unknown

const DONE = 4

export const wrapXhrClass = (
  Inner: typeof XMLHttpRequest,
  track: RequestLog['track'],
): typeof XMLHttpRequest =>
  new Proxy(Inner, {
    construct: (_, args) => wrapXhr(Reflect.construct(Inner, args) as XMLHttpRequest, track),
  })

function wrapXhr(xhr: XMLHttpRequest, track: RequestLog['track']): XMLHttpRequest {
  const wrappers = new WeakMap<Listener, Listener>()
  let opened: unknown[] = []
  let events: HeldEvents | undefined

  function holding(listener: unknown): unknown {
    if (typeof listener !== 'function') return listener
    const original = listener as Listener
    const wrapper: Listener = (event) =>
      events && xhr.readyState === DONE
        ? events.deliver(() => original.call(proxy, event))
        : original.call(proxy, event)
    if (!wrappers.has(original)) wrappers.set(original, wrapper)
    return wrappers.get(original)
  }

  const call = (name: string, args: unknown[]): unknown =>
    Reflect.apply(Reflect.get(xhr, name) as () => unknown, xhr, args)

  const methods: Record<string, (...args: unknown[]) => unknown> = {
    addEventListener: (type, listener, ...rest) =>
      call('addEventListener', [type, holding(listener), ...rest]),
    removeEventListener: (type, listener, ...rest) =>
      call('removeEventListener', [type, holding(listener), ...rest]),
    open(...args) {
      opened = args
      return call('open', args)
    },
    send(...args) {
      const [method, url, isAsync = true] = opened
      const request = isAsync ? track(describeHttp(method, url)) : undefined
      events = request && new HeldEvents(request)
      return request ? request.send(() => call('send', args)) : call('send', args)
    },
    abort() {
      // The real request is done by then, and would not tell the app of the abort.
      if (events?.abort()) xhr.dispatchEvent(new Event('abort'))
      return call('abort', [])
    },
  }

  const proxy = new Proxy(xhr, {
    get(_, name) {
      const value: unknown = Reflect.get(xhr, name)
      if (typeof value !== 'function' || typeof name !== 'string') return value
      // A spy keeps its properties, and the real class gets its own instance as `this`.
      const method = Object.hasOwn(methods, name) ? methods[name] : undefined
      return new Proxy(value, {
        apply: (_, __, args: unknown[]) => (method ? method(...args) : call(name, args)),
      })
    },
    set: (_, name, value) =>
      Reflect.set(xhr, name, String(name).startsWith('on') ? holding(value) : value),
  })
  return proxy
}
