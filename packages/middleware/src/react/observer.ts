/* One component's view of one result, from the render that first asks for it until it leaves. */
import type { RequestFailure } from '../actions/request-error'
import type { WatchOptions } from '../query/watch/poller'
import type { Interest } from '../query/query-cache'
import type { Loader } from '../query/query'
import { toResult } from '../query/select'
import type { Stored, Table } from '../query/table'
import { hasData, hasResult, type Target } from '../query/query-definition'
import type { Connection, Listener } from './connection'
import { createTracker } from './tracker'

/** When a hook's request runs, and what shows meanwhile. */
export interface UseRequestOptions extends WatchOptions {
  /** While the result of a new argument is `loading`, `data` is that of the last one. */
  keepPrevious?: boolean | undefined
  /**
   * A result younger than this, in milliseconds, is not fetched again on mount, unless it was invalidated.
   * @default 2000
   */
  freshFor?: number | undefined
}

export interface View {
  status: string
  data: unknown
  error: RequestFailure | undefined
  isFetching: boolean
  refetch(): Promise<void>
}

export interface ObserverOptions extends UseRequestOptions {
  /** Gives the fields that a hook adds to the view. */
  extend?(stored: Stored | undefined, observer: Observer): object
}

export interface Observer {
  /** That of the render that was committed last. */
  readonly target: Target | undefined
  /** Set while the component is mounted. */
  readonly loader: Loader | undefined
  /** Does nothing once the component has left. */
  withLoader(use: (loader: Loader) => Promise<void>): Promise<void>
  /** The view of the store, or of what a server has rendered from. */
  read(rendered?: Table): View
  /** The data to show while its successor loads. */
  leftover(): Leftover | undefined
  /** Follows each render that is committed. */
  commit(target: Target | undefined, options: WatchOptions, listener: Listener): void
  stop(): void
}

interface Leftover {
  data: unknown
  session: object
}

const FRESH_FOR = 2000

export function createObserver(
  connection: Connection,
  firstTarget: Target | undefined,
  { freshFor = FRESH_FOR, extend }: ObserverOptions,
  previous: Leftover | undefined,
): Observer {
  const { keeper } = connection
  const track = createTracker<View>()
  let joined: { interest: Interest; watcher: WatchOptions } | undefined
  let stopListening: (() => void) | undefined

  async function withLoader(use: (loader: Loader) => Promise<void>): Promise<void> {
    // The effect of a child, such as a list's sentinel, runs before that of the hook.
    if (!observer.loader) await Promise.resolve()
    if (observer.loader) await use(observer.loader)
  }

  const refetch = (): Promise<void> => withLoader(({ poller }) => poller.refetch())
  const ofThisUser = (): Leftover | undefined =>
    previous?.session === keeper.service.session ? previous : undefined

  /** Before it has mounted, this foresees what mounting will do, which saves a render. */
  function isFetching(target: Target): boolean {
    const loader = observer.loader ?? keeper.peek(target)
    if (loader?.growth || loader?.poller.isBusy()) return true
    return !joined && !keeper.isFresh(target, freshFor)
  }

  function read(rendered?: Table): View {
    const stored = observer.target?.find(rendered ?? connection.table())
    const view = viewOf(stored, rendered !== undefined)
    return track(extend ? Object.assign(view, extend(stored, observer)) : view)
  }

  function viewOf(stored: Stored | undefined, isOfServer: boolean): View {
    const { target } = observer
    if (!target)
      return { status: 'idle', data: undefined, error: undefined, isFetching: false, refetch }
    if (!hasResult(stored)) {
      const data = ofThisUser()?.data
      return { status: 'loading', data, error: undefined, isFetching: true, refetch }
    }
    previous = undefined
    const { status, data, error } = toResult(stored)
    return { status, data, error, isFetching: !isOfServer && isFetching(target), refetch }
  }

  function join(target: Target, { every, onFocus, onReconnect }: WatchOptions): Loader {
    const old = joined
    const isSame =
      old &&
      old.watcher.every === every &&
      old.watcher.onFocus === onFocus &&
      old.watcher.onReconnect === onReconnect
    if (isSame) return old.interest.loader
    const watcher = { every, onFocus, onReconnect }
    joined = { interest: keeper.join(target, watcher), watcher }
    old?.interest.leave()
    return joined.interest.loader
  }

  const observer = {
    target: firstTarget,
    loader: undefined as Loader | undefined,
    read,
    withLoader,

    leftover(): Leftover | undefined {
      const stored = observer.target?.find(connection.table())
      if (!hasResult(stored)) return previous
      return hasData(stored) ? { data: stored.data, session: keeper.service.session } : undefined
    },

    commit(target: Target | undefined, options: WatchOptions, listener: Listener): void {
      if (!target) return
      const isMounting = !joined
      stopListening ??= connection.listen(target.key.name, listener)
      observer.target = target
      const loader = join(target, options)
      observer.loader = loader
      loader.target = target
      // A result that has gone, as at a reset, is loaded only by a component that has stayed.
      const isDue = isMounting ? !keeper.isFresh(target, freshFor) : !hasResult(loader.find())
      if (isDue) loader.poller.trigger('first run')
    },

    stop(): void {
      const interest = joined?.interest
      stopListening?.()
      stopListening = undefined
      joined = undefined
      observer.loader = undefined
      // Deferred, so that a run outlives StrictMode's second mount, and passes to a successor.
      if (interest) void Promise.resolve().then(interest.leave)
    },
  }
  return observer
}
