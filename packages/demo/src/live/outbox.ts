/* Puts the outbox's problems into the store, and retries or discards the writes that they are about. */
import { resumeOutbox, type OutboxProblem } from '@redux-courier/middleware/outbox'
import { storageProblemsSlice } from './storage-problems'
import type { LiveThunk } from './thunk'
import { WRITE_CREATORS, writeDismissed, writeReported } from './writes'

/** The latest problem of each stored write. Their functions cannot be kept in the state. */
const problems = new Map<string, OutboxProblem>()

export const showProblem =
  (problem: OutboxProblem): LiveThunk =>
  (dispatch) => {
    const key = problem.storageKey ?? problem.kind
    problems.set(key, problem)
    if (problem.kind === 'failed' || problem.kind === 'blocked') {
      const { kind, storageKey, requestId, type, arg, failure } = problem
      dispatch(writeReported({ kind, storageKey, requestId, type, arg, failure }))
    } else dispatch(storageProblemsSlice.actions.reported({ key, message: problem.message }))
  }

/** Resumes the stored writes, and forgets failed ones that another tab has retried or discarded. */
export const syncOutbox = (): LiveThunk<Promise<void>> => async (dispatch, getState) => {
  const before = new Map(problems)
  void (await dispatch(resumeOutbox()))
  // Resuming has reported each failed write that is still stored.
  for (const { key, status, storageKey } of getState().writes) {
    const isGone = storageKey && problems.get(storageKey) === before.get(storageKey)
    if (status === 'failed' && isGone) dispatch(writeDismissed(key))
  }
}

/** A stored write keeps its idempotency key. Any other was never applied, and is sent as a new one. */
export const retryWrite =
  (key: string): LiveThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const write = getState().writes.find((each) => each.key === key)
    if (!write) return
    dispatch(writeDismissed(key))
    const problem = write.storageKey ? problems.get(write.storageKey) : undefined
    if (problem?.kind === 'failed') return dispatch(changeStorage(problem, problem.retry))
    const creator = WRITE_CREATORS.find(({ type }) => type === write.type)!
    // This creator was once called with this argument.
    void dispatch(creator(write.arg as never))
  }

/** Takes a write off the screen, and out of the outbox if it is still there. */
export const discardWrite =
  (key: string): LiveThunk<Promise<void>> =>
  async (dispatch, getState) => {
    const storageKey = getState().writes.find((each) => each.key === key)?.storageKey
    dispatch(writeDismissed(key))
    if (storageKey) await dispatch(discardEntry(storageKey))
  }

export const discardStorageProblem =
  (key: string): LiveThunk<Promise<void>> =>
  (dispatch) => {
    dispatch(storageProblemsSlice.actions.dismissed(key))
    return dispatch(discardEntry(key))
  }

/** Whether the problem is with one entry, which can be discarded. */
export const isAboutEntry = (key: string): boolean => problems.get(key)?.discard !== undefined

const discardEntry =
  (key: string): LiveThunk<Promise<void>> =>
  async (dispatch) => {
    const problem = problems.get(key)
    if (problem?.discard) await dispatch(changeStorage(problem, problem.discard))
  }

const changeStorage =
  (problem: OutboxProblem, change: () => Promise<void>): LiveThunk<Promise<void>> =>
  async (dispatch) => {
    try {
      await change()
      // A click may also focus the window, whose `syncOutbox` has then reported the write again.
      if (problem.storageKey) dispatch(writeDismissed(problem.storageKey))
    } catch (error) {
      // The entry is still there.
      dispatch(showProblem(problem))
      const message = `The outbox could not be changed (${String(error)}).`
      dispatch(showProblem({ kind: 'storage', message }))
    }
  }
