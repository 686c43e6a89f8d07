import { createAdd, createDelete, createEdit } from '../../src/app/write'

/** The actions of an implementation's writes, each under a new key. */
export const writesOf = (app) => ({
  add: (fields = {}) => app.addExpense(createAdd(fields)),
  rename: (id, name) => app.updateExpense(createEdit({ id, name: 'Lunch' }, { name })),
  remove: (id) => app.deleteExpense(createDelete({ id, name: 'Lunch' })),
})
