/* The date and the random numbers that a run of `exploreOrders` sees. */
import { intercept, type Patches } from '../context/patch'
import { currentContext } from '../context/async-context'

declare module '../context/async-context' {
  interface AsyncContext {
    virtualTime?: VirtualTime
  }
}

/** What a run shows of time and chance. */
export interface VirtualTime {
  /** Milliseconds that have passed on a clock of the run's own. */
  elapsed(): number
  readonly startDate: number
  readonly startTime: number
  random(): number
  /** Set once the app's own code, and not just a library, has asked for the time. */
  isTimeRead: boolean
}

const LIBRARY = /^node:|[\\/](node_modules|dist)[\\/]/

export function watchVirtualTime(patches: Patches): void {
  // A test that has fixed `Math.random` keeps its own.
  if (String(Math.random).includes('[native code]')) {
    patches.wrap(Math, 'random', (inner) =>
      intercept(inner, () => currentContext().virtualTime?.random() ?? inner()),
    )
  }

  patches.wrap(performance, 'now', (inner) => {
    const isFake = 'clock' in performance || 'clock' in inner
    return function now() {
      const virtualTime = virtualTimeOfReader(now)
      return virtualTime && !isFake
        ? virtualTime.startTime + virtualTime.elapsed()
        : inner.call(performance)
    }
  })

  patches.wrap(globalThis, 'Date', (Inner) => {
    const dateIn = (virtualTime: VirtualTime | undefined): number =>
      virtualTime && !('clock' in Inner)
        ? virtualTime.startDate + virtualTime.elapsed()
        : Inner.now()
    const now = (): number => dateIn(virtualTimeOfReader(now))
    function construct(_: unknown, args: unknown[], subclass: object): Date {
      const given = args.length ? args : [dateIn(virtualTimeOfReader(construct))]
      return Reflect.construct(Inner, given, subclass as DateConstructor) as Date
    }
    return new Proxy<DateConstructor>(Inner, {
      construct,
      get: (_, name) => (name === 'now' ? now : (Reflect.get(Inner, name) as unknown)),
    })
  })
}

/** The virtualTime of the code that called `reading`, which notes if that code is the app's own. */
function virtualTimeOfReader(reading: (...args: never[]) => unknown): VirtualTime | undefined {
  const { virtualTime, host } = currentContext()
  if (virtualTime && host)
    virtualTime.isTimeRead ||= !LIBRARY.test(fileOfCaller(reading) ?? 'node:')
  return virtualTime
}

function fileOfCaller(called: (...args: never[]) => unknown): string | null | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error
  const trace: { stack?: NodeJS.CallSite[] } = {}
  // A trace as text would go through the runner's source maps, which is slow.
  Object.assign(Error, {
    prepareStackTrace: (_: Error, sites: unknown) => sites,
    stackTraceLimit: 1,
  })
  try {
    Error.captureStackTrace(trace, called)
    return trace.stack?.[0]?.getFileName()
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}
