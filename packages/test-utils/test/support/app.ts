import { defineRequest } from '@redux-courier/middleware'

export const lunch = { id: 1, name: 'Lunch' }

export const listExpenses = defineRequest('LIST_EXPENSE', (spec = {}) => ({
  url: '/expenses',
  ...spec,
}))

/** Keeps the payload of the last action that had one. */
export const reducer = (state = null, { payload }) => payload ?? state

/** The message that a promise rejects with. */
export const messageOf = (promise) =>
  promise.then(
    () => 'it did not reject',
    (error) => error.message,
  )
