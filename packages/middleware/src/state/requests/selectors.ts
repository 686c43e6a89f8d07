import { isString } from '../../values/kinds'
import { IDLE, LOADING, type RequestStatus } from '../status'
import { originalArgument } from './development'
import { hasKey, hasType, requestsOfType, type Pending } from './in-flight'
import type { RequestsState } from './reducer'

/** A lane's key, or a creator, which also stands for its requests in other lanes. */
type Target = string | { type: string; started: { type: string } }

function checkMounted(state: { requests: RequestsState }): void {
  if (!state?.requests?.pending) throw new TypeError('Mount requestsReducer at "requests".')
}

const wrongTarget = (takes: string): TypeError =>
  new TypeError(`${takes}, such as listExpenses without parentheses.`)

/**
 * The status of a lane: `loading` while any of its requests is in flight, and otherwise how the last one ended.
 *
 * @example const { status, error } = useSelector((state) => selectRequest(state, listExpenses))
 */
export function selectRequest(
  state: { requests: RequestsState },
  creatorOrKey: Target,
): RequestStatus {
  if (process.env.NODE_ENV !== 'production') {
    checkMounted(state)
    if (!isString(creatorOrKey) && !creatorOrKey?.started) {
      throw wrongTarget('selectRequest takes a key or a creator')
    }
  }
  const { requests } = state
  const key = isString(creatorOrKey) ? creatorOrKey : creatorOrKey.type
  const type = isString(creatorOrKey) ? undefined : creatorOrKey.started.type
  if (hasKey(requests, key) || (type !== undefined && hasType(requests, type))) return LOADING
  return requests.finished.find((lane) => lane.key === key || lane.type === type)?.result ?? IDLE
}

const NONE: readonly never[] = []

/** The selector's last result. It is keyed by the oldest request, so stores share nothing. */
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
    checkMounted(state)
    if (!creator?.started) throw wrongTarget('selectPending takes a creator')
  }
  const requests = requestsOfType(state.requests, creator.started.type)
  const [oldest] = requests
  if (!oldest) return NONE

  const last = lastArgs.get(oldest)
  const current = requests.map(({ arg }) =>
    process.env.NODE_ENV === 'production' ? arg : originalArgument(arg),
  )
  const isUnchanged =
    last?.length === current.length && current.every((arg, at) => Object.is(arg, last[at]))
  const args = isUnchanged ? last : current
  lastArgs.set(oldest, args)
  // They are the arguments of this creator's own actions.
  return args as readonly Arg[]
}
