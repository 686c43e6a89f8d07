/* The date and the random numbers that a run of `exploreOrders` sees. */
import { intercept, type Patches } from '../patch'
import { currentZone } from '../zone'

/** What a run shows of time and chance. */
export interface World {
  /** Milliseconds that have passed on a clock of the run's own. */
  elapsed(): number
  readonly startDate: number
  readonly startTime: number
  random(): number
  /** Set once the app's own code, and not just a library, has asked for the time. */
  isTimeRead: boolean
}

const LIBRARY = /^node:|[\\/](node_modules|dist)[\\/]/

export function watchWorld(patches: Patches): void {
  // A test that has fixed `Math.random` keeps its own.
  if (String(Math.random).includes('[native code]')) {
    patches.wrap(Math, 'random', (inner) =>
      intercept(inner, () => currentZone().world?.random() ?? inner()),
    )
  }

  patches.wrap(performance, 'now', (inner) => {
    const isFake = 'clock' in performance || 'clock' in inner
    return function now() {
      const world = worldOfReader(now)
      return world && !isFake ? world.startTime + world.elapsed() : inner.call(performance)
    }
  })

  patches.wrap(globalThis, 'Date', (Inner) => {
    const dateIn = (world: World | undefined): number =>
      world && !('clock' in Inner) ? world.startDate + world.elapsed() : Inner.now()
    const now = (): number => dateIn(worldOfReader(now))
    function construct(_: unknown, args: unknown[], subclass: object): Date {
      const given = args.length ? args : [dateIn(worldOfReader(construct))]
      return Reflect.construct(Inner, given, subclass as DateConstructor) as Date
    }
    return new Proxy<DateConstructor>(Inner, {
      construct,
      get: (_, name) => (name === 'now' ? now : (Reflect.get(Inner, name) as unknown)),
    })
  })
}

/** The world of the code that called `reading`, which notes if that code is the app's own. */
function worldOfReader(reading: (...args: never[]) => unknown): World | undefined {
  const { world, host } = currentZone()
  if (world && host) world.isTimeRead ||= !LIBRARY.test(fileOfCaller(reading) ?? 'node:')
  return world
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
