/* One component's view of one result, from the render that first asks for it until it leaves. */
import type { RequestFailure } from '../actions/request-error'
import type { WatchOptions } from '../plugins/watch/poller'
import type { Interest } from '../state/results/keeper'
import type { Loader } from '../state/results/loader'
import { NO_RESULT, toResult } from '../state/results/select'
import type { Stored, Table } from '../state/results/table'
import { hasData, hasResult, type Target } from '../state/results/target'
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

/** A target with the fields that its hook adds to the view. */
export interface ViewTarget extends Target {
  extend?(stored: Stored | undefined, observer: Observer): object
}

export interface Observer {
  /** That of the render that was committed last. */
  readonly target: ViewTarget | undefined
  /** Set while the component is mounted. */
  readonly loader: Loader | undefined
  /** The view of the store, or of what a server has rendered from. */
  read(rendered?: Table): View
  /** The data to show while its successor loads. */
  leftover(): Leftover | undefined
  /** Follows each render that is committed. */
  commit(target: ViewTarget | undefined, options: WatchOptions, listener: Listener): void
  stop(): void
}

interface Leftover {
  data: unknown
  session: object
}

const FRESH_FOR = 2000

export function createObserver(
  connection: Connection,
  firstTarget: ViewTarget | undefined,
  { freshFor = FRESH_FOR }: UseRequestOptions,
  previous: Leftover | undefined,
): Observer {
  const { keeper } = connection
  const track = createTracker<View>()
  let joined: { interest: Interest; watcher: WatchOptions } | undefined
  let stopListening: (() => void) | undefined

  const refetch = async (): Promise<void> => observer.loader?.poller.refetch()
  const ofThisUser = (): Leftover | undefined =>
    previous?.session === keeper.service.session ? previous : undefined

  /** Before it has mounted, this foresees what mounting will do, which saves a render. */
  function isFetching(target: Target): boolean {
    const loader = keeper.peek(target)
    if (loader?.growth || loader?.poller.isBusy()) return true
    return !joined && !keeper.isFresh(target, freshFor)
  }

  function read(rendered?: Table): View {
    const { target } = observer
    const stored = target?.find(rendered ?? connection.table())
    const view: View = { ...NO_RESULT, isFetching: false, refetch }
    if (target && hasResult(stored)) {
      Object.assign(view, toResult(stored), { isFetching: !rendered && isFetching(target) })
      previous = undefined
    } else if (target) {
      Object.assign(view, { status: 'loading', data: ofThisUser()?.data, isFetching: true })
    }
    return track(Object.assign(view, target?.extend?.(stored, observer)))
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

    leftover(): Leftover | undefined {
      const stored = observer.target?.find(connection.table())
      if (!hasResult(stored)) return previous
      return hasData(stored) ? { data: stored.data, session: keeper.service.session } : undefined
    },

    commit(target: ViewTarget | undefined, options: WatchOptions, listener: Listener): void {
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
