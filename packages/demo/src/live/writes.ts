/*
 * The status of each write. It is taken from the lifecycle actions, because a write that the outbox
 * rebuilds after a reload has no caller that could wait for it.
 */
import { createSelector, createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit'
import { isRefusal, toProblem, type Failure } from '../app/problem'
import type { TrackedWrite, Write } from '../app/write'
import {
  addExpense,
  deleteExpense,
  readFields,
  updateExpense,
  type AddArg,
  type DeleteArg,
  type UpdateArg,
} from './expenses'

export const WRITE_CREATORS = [addExpense, updateExpense, deleteExpense] as const

export interface LiveWrite extends Omit<TrackedWrite, 'write'> {
  /** The id of its request, or its storage key if it failed in an earlier page or another tab. */
  key: string
  /** The type of its creator. */
  type: string
  arg: unknown
  /** Set once the outbox has reported it as failed or blocked. */
  storageKey?: string
}

interface Report {
  kind: 'failed' | 'blocked'
  storageKey: string
  /** Set if the write has a request in this tab. */
  requestId: string | undefined
  type: string
  arg: unknown
  failure: Failure
}

function update(writes: LiveWrite[], key: string, changes: Partial<LiveWrite>): void {
  const write = writes.find((each) => each.key === key)
  if (write) Object.assign(write, { storageKey: undefined, problem: undefined }, changes)
}

export const writesSlice = createSlice({
  name: 'writes',
  initialState: [] as LiveWrite[],
  reducers: {
    writeDismissed: (writes, { payload: key }: PayloadAction<string>) =>
      writes.filter((write) => write.key !== key),

    writeReported(writes, { payload: report }: PayloadAction<Report>) {
      const { kind, storageKey, requestId, type, arg, failure } = report
      const status = kind === 'failed' ? 'failed' : 'pending'
      const details = { status, storageKey, problem: toProblem(failure) } as const
      const outcome = { ...details, isStored: true, mayBeSaved: !isRefusal(failure) }
      const known = writes.find(
        (write) => write.key === requestId || write.storageKey === storageKey,
      )
      if (known) Object.assign(known, outcome)
      else writes.push({ key: storageKey, type, arg, ...outcome })
    },
  },
  extraReducers(builder) {
    for (const { type, started } of WRITE_CREATORS) {
      builder.addCase(started, (writes, { meta: { requestId, arg } }) => [
        ...writes.filter(({ status }) => status !== 'saved'),
        { key: requestId, type, arg, status: 'pending' },
      ])
    }
    builder
      .addMatcher(isAnyOf(...WRITE_CREATORS.map(({ success }) => success)), (writes, { meta }) =>
        update(writes, meta.requestId, { status: 'saved' }),
      )
      .addMatcher(
        isAnyOf(...WRITE_CREATORS.map(({ failure }) => failure)),
        (writes, { payload, meta: { requestId } }) => {
          // It was discarded, or it is still stored and another tab or session will send it.
          if (payload.kind === 'aborted') return writes.filter(({ key }) => key !== requestId)
          const problem = toProblem(payload)
          return update(writes, requestId, {
            status: 'failed',
            problem,
            isStored: false,
            mayBeSaved: false,
          })
        },
      )
  },
})

export const { writeDismissed, writeReported } = writesSlice.actions

function toWrite({ key, type, arg }: LiveWrite): Write {
  if (type === addExpense.type) {
    const { lastKnownId, ...fields } = arg as AddArg
    return { kind: 'add', key, fields: readFields(fields) }
  }
  if (type === updateExpense.type) {
    const { id, label, ...fields } = arg as UpdateArg
    const name = label ?? fields.name ?? `Expense ${id}`
    return { kind: 'edit', key, id, name, fields: readFields(fields) }
  }
  const { id, label } = arg as DeleteArg
  return { kind: 'delete', key, id, name: label }
}

/** The writes in the form that the page's shared components take. */
export const selectWrites = createSelector([writesSlice.selectSlice], (writes): TrackedWrite[] =>
  writes.map((each) => {
    const { key, type, arg, storageKey, ...progress } = each
    return { ...progress, write: toWrite(each) }
  }),
)
