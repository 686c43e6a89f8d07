import { isFailure, isStarted, isSuccess } from '@redux-courier/middleware'
import { readAsyncThunkAction, type AsyncThunkStage } from '../adapters/redux-toolkit'
import type { Work } from '../context/work'
import type { RecordedAction } from './pattern'

/** Pairs the actions that start and end a request or a `createAsyncThunk`. */
export interface LifecycleTracker {
  track(action: RecordedAction): void
  /** Forgets a STARTED that the reducer threw on, because such a request is never sent. */
  forget(action: RecordedAction): void
  hasOpenRequests(): boolean
  /** Lists the requests that did not get exactly one final action, supposing that all have ended. */
  violations(): string[]
}

/** Between its first action and its last, each request and `createAsyncThunk` is a job of `work`. */
export function createLifecycleTracker(work: Work): LifecycleTracker {
  const openRequests = new Map<string, { type: string; finish(): void }>()
  const asyncThunks = new Map<unknown, () => void>()
  const started = new Set<string>()
  const violations: string[] = []

  function start(type: string, requestId: string): void {
    if (started.has(requestId)) return void violations.push(`${type} came twice for one request`)
    const describe = (): string => `request ${type.replace(/_STARTED$/, '')}`
    started.add(requestId)
    openRequests.set(requestId, { type, finish: work.start({ describe }) })
  }

  function close(requestId: string): boolean {
    openRequests.get(requestId)?.finish()
    return openRequests.delete(requestId)
  }

  function end(type: string, requestId: string): void {
    if (close(requestId)) return
    const when = started.has(requestId) ? 'after its request had ended' : 'without a STARTED'
    violations.push(`${type} came ${when}`)
  }

  function trackAsyncThunk({ typePrefix, requestId, isPending }: AsyncThunkStage): void {
    asyncThunks.get(requestId)?.()
    const describe = (): string => `createAsyncThunk ${typePrefix}`
    if (isPending) asyncThunks.set(requestId, work.start({ describe }))
  }

  return {
    track(action) {
      const { type } = action
      if (isStarted(action)) return start(type, action.meta.requestId)
      if (isSuccess(action) || isFailure(action)) return end(type, action.meta.requestId)
      const stage = readAsyncThunkAction(action)
      if (stage) trackAsyncThunk(stage)
    },
    forget: (action) => void (isStarted(action) && close(action.meta.requestId)),
    hasOpenRequests: () => openRequests.size > 0,
    violations: () => [
      ...violations,
      ...Array.from(openRequests.values(), ({ type }) => `${type} got no SUCCESS or FAILURE`),
    ],
  }
}
