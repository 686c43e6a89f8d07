import { isFailure, isStarted, isSuccess } from '../actions/lifecycle'
import { isString } from '../values/kinds'
import { IDLE, LOADING, SUCCESS, type RequestStatus } from './status'

const MAX_FINISHED = 200

interface Tracked {
  key: string
  /** The type of its STARTED action, by which a creator finds it in any lane. */
  type: string
}

interface Pending extends Tracked {
  requestId: string
  arg?: unknown
}

/** The slice of `requestsReducer`. Read it with `selectRequest` and `selectPending`. */
export interface RequestsState {
  /** Oldest first. */
  pending: readonly Pending[]
  /** Newest first. */
  finished: readonly (Tracked & { result: RequestStatus })[]
}

/** A lane's key, or a creator, which also stands for its requests in other lanes. */
type Target = string | { type: string; started: { type: string } }

/**
 * Keeps the status of every request, and the results of the 200 lanes that finished last.
 *
 * @example configureStore({ reducer: { requests: requestsReducer } })
 */
export function requestsReducer(
  state: RequestsState = { pending: [], finished: [] },
  action: { type: string },
): RequestsState {
  const { pending, finished } = state
  if (isStarted(action)) {
    const { requestId, key, arg } = action.meta
    return {
      pending: [...pending, { requestId, key, type: action.type, arg }],
      // The old error goes, so that aborting the new try does not bring it back.
      finished: without(finished, (lane) => lane.result.error && lane.key === key),
    }
  }

  const index =
    isSuccess(action) || isFailure(action)
      ? pending.findIndex(({ requestId }) => requestId === action.meta.requestId)
      : -1
  if (index < 0) return state
  const { key, type } = pending[index]!
  const error = isFailure(action) ? action.payload : undefined
  const result: RequestStatus = error ? { status: 'failure', error } : SUCCESS
  const others = without(finished, (lane) => lane.key === key && lane.type === type)
  return {
    pending: pending.slice(0, index).concat(pending.slice(index + 1)),
    finished:
      error?.kind === 'aborted'
        ? finished
        : [{ key, type, result }, ...others.slice(0, MAX_FINISHED - 1)],
  }
}

/** The same list, if it has nothing to remove. */
const without = <Item>(
  list: readonly Item[],
  isRemoved: (item: Item) => unknown,
): readonly Item[] => (list.some(isRemoved) ? list.filter((item) => !isRemoved(item)) : list)

function checkSelection(
  state: { requests: RequestsState },
  isTarget: unknown,
  takes: string,
): void {
  if (!state?.requests?.pending) throw new TypeError('Mount requestsReducer at "requests".')
  if (!isTarget) throw new TypeError(`${takes}, such as listExpenses without parentheses.`)
}

const belongsTo =
  (target: Target) =>
  ({ key, type }: Tracked): boolean =>
    isString(target) ? key === target : key === target.type || type === target.started.type

/**
 * `loading` while anything in the lane is in flight, and else how its last request ended.
 *
 * @example const { status, error } = useSelector((state) => selectRequest(state, listExpenses))
 */
export function selectRequest(
  state: { requests: RequestsState },
  creatorOrKey: Target,
): RequestStatus {
  if (process.env.NODE_ENV !== 'production') {
    const isTarget = isString(creatorOrKey) || creatorOrKey?.started
    checkSelection(state, isTarget, 'selectRequest takes a key or a creator')
  }
  const { pending, finished } = state.requests
  const isWanted = belongsTo(creatorOrKey)
  return pending.some(isWanted) ? LOADING : (finished.find(isWanted)?.result ?? IDLE)
}

const NONE: readonly never[] = []
/** The last result for each oldest request. It goes with that request, so stores share nothing. */
const lastArgs = /* @__PURE__ */ new WeakMap<Pending, readonly unknown[]>()

/**
 * The arguments of a creator's requests in flight, oldest first.
 *
 * @example const isDeleting = selectPending(state, deleteExpense).includes(id)
 */
export function selectPending<Arg>(
  state: { requests: RequestsState },
  creator: { started: { type: string; match(action: unknown): action is { meta: { arg: Arg } } } },
): readonly Arg[] {
  if (process.env.NODE_ENV !== 'production') {
    checkSelection(state, creator?.started, 'selectPending takes a creator')
  }
  const own = state.requests.pending.filter(({ type }) => type === creator.started.type)
  if (!own[0]) return NONE
  const last = lastArgs.get(own[0])
  if (last?.length !== own.length || own.some(({ arg }, index) => !Object.is(arg, last[index]))) {
    lastArgs.set(
      own[0],
      own.map(({ arg }) => arg),
    )
  }
  return lastArgs.get(own[0]) as Arg[]
}
