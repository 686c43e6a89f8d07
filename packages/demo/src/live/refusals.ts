/* The form clears when a write is dispatched, so a refusal is kept here until the user dismisses it. */
import { createAction, createReducer, isAnyOf } from '@reduxjs/toolkit'
import { toProblem } from '../app/problem'
import { expenses } from './requests'

/** Takes the id of a request whose refusal the user has seen. */
export const dismissRefusal = createAction<string>('DISMISS_REFUSAL')

/** What to tell the user, by request id. */
export const refusalsReducer = createReducer<Record<string, string>>({}, (builder) =>
  builder
    .addCase(dismissRefusal, (refusals, { payload: requestId }) => {
      delete refusals[requestId]
    })
    .addMatcher(
      isAnyOf(expenses.add.failure, expenses.update.failure),
      (refusals, { payload, meta }) => {
        if (payload.kind === 'aborted') return
        const { message, fields } = toProblem(payload)
        const why = fields ? Object.values(fields).join(' ') : message
        refusals[meta.requestId] =
          `${meta.arg.name ? `“${meta.arg.name}”` : 'An edit'} was not saved. ${why}`
      },
    ),
)
