/* The date and the random numbers that a run of `exploreOrders` sees. */
import { clockOf } from '../adapters/fake-timers'
import { intercept, type Patches } from '../context/patch'
import { currentContext } from '../context/async-context'

declare module '../context/async-context' {
  interface AsyncContext {
    virtualTime?: VirtualTime
  }
}

export interface VirtualTime {
  /** Milliseconds that have passed on the run's own clock. */
  elapsed(): number
  startDate: number
  readonly startTime: number
  random(): number
  /** Set once the app, or a library of its, has asked for the time. */
  isTimeRead: boolean
}

export function watchVirtualTime(patches: Patches): void {
  // A test that has fixed `Math.random` keeps its own.
  if (String(Math.random).includes('[native code]')) {
    patches.wrap(Math, 'random', (inner) =>
      intercept(inner, () => currentContext().virtualTime?.random() ?? inner()),
    )
  }

  patches.wrap(performance, 'now', (inner) => {
    const isFake = clockOf(performance) ?? clockOf(inner)
    return function now() {
      const virtualTime = readVirtualTime()
      return virtualTime && !isFake
        ? virtualTime.startTime + virtualTime.elapsed()
        : inner.call(performance)
    }
  })

  patches.wrap(globalThis, 'Date', (Inner) => {
    function now(): number {
      const virtualTime = readVirtualTime()
      return virtualTime && !clockOf(Inner)
        ? virtualTime.startDate + virtualTime.elapsed()
        : Inner.now()
    }
    const Virtual = new Proxy<DateConstructor>(Inner, {
      construct: (_, args, subclass) =>
        Reflect.construct(Inner, args.length ? args : [now()], subclass) as Date,
      get: (_, name) => (name === 'now' ? now : (Reflect.get(Inner, name) as unknown)),
    })
    // Cloning and serialising code often tests for `value.constructor === Date`.
    if (Inner.prototype.constructor === Inner) {
      patches.wrap(Inner.prototype as { constructor: unknown }, 'constructor', () => Virtual)
    }
    return Virtual
  })
}

/** The virtual time of the running code. If that is the app's code, the reading is recorded. */
function readVirtualTime(): VirtualTime | undefined {
  const { virtualTime, host } = currentContext()
  if (virtualTime && host) virtualTime.isTimeRead = true
  return virtualTime
}
