import { isFailure, isStarted, isSuccess } from '@redux-courier/middleware'
import type { Work } from '../context/work'
import type { RecordedAction } from './pattern'

/** Pairs the actions that open and close a request or a `createAsyncThunk`. */
export interface Ledger {
  enter(action: RecordedAction): void
  /** Forgets a STARTED that the reducer threw on: such a request is never sent. */
  strike(action: RecordedAction): void
  hasOpenRequests(): boolean
  /** Where the law was broken, supposing that every request should be over by now. */
  violations(): string[]
}

export function createLedger(work: Work): Ledger {
  const requests = new Map<string, { type: string; finish(): void }>()
  const asyncThunks = new Map<unknown, () => void>()
  const seen = new Set<string>()
  const broken: string[] = []

  function close(requestId: string): boolean {
    requests.get(requestId)?.finish()
    return requests.delete(requestId)
  }

  function enterAsyncThunk({ type, meta }: RecordedAction): void {
    const { requestId, requestStatus } = Object(meta) as Record<string, unknown>
    if (!requestStatus) return
    asyncThunks.get(requestId)?.()
    if (requestStatus !== 'pending') return
    const describe = (): string => `createAsyncThunk ${type.replace(/\/pending$/, '')}`
    asyncThunks.set(requestId, work.start({ describe }))
  }

  return {
    enter(action) {
      const { type } = action
      if (isStarted(action)) {
        const { requestId } = action.meta
        if (seen.has(requestId)) return void broken.push(`${type} came twice for one request`)
        const describe = (): string => `request ${type.replace(/_STARTED$/, '')}`
        seen.add(requestId)
        requests.set(requestId, { type, finish: work.start({ describe }) })
      } else if (isSuccess(action) || isFailure(action)) {
        const { requestId } = action.meta
        if (close(requestId)) return
        broken.push(
          `${type} came ${seen.has(requestId) ? 'after its request had ended' : 'without a STARTED'}`,
        )
      } else {
        enterAsyncThunk(action)
      }
    },
    strike: (action) => void (isStarted(action) && close(action.meta.requestId)),
    hasOpenRequests: () => requests.size > 0,
    violations: () => [
      ...broken,
      ...Array.from(requests.values(), ({ type }) => `${type} got no SUCCESS or FAILURE`),
    ],
  }
}
