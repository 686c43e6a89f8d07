import { createAction } from '@reduxjs/toolkit'
import createSagaMiddleware, { type SagaIterator, type Task } from 'redux-saga'
import { call, fork, join, race, take, takeEvery, takeLatest } from 'redux-saga/effects'
import type { Api, Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { ExpenseDraft, ExpenseEdit, ExpenseQuery } from '../../expense'
import { gotNoReply, type Call } from '../by-hand/fetch-json'
import { request, retry, send } from './effects'

export const listExpenses = createAction<ExpenseQuery>('LIST_EXPENSE')
export const cancelList = createAction('CANCEL_LIST')
export const addExpense = createAction<ExpenseDraft>('ADD_EXPENSE')
export const updateExpense = createAction<ExpenseEdit>('UPDATE_EXPENSE')
export const deleteExpense = createAction<number>('DELETE_EXPENSE')
export const signOut = createAction(SIGN_OUT)

function* rootSaga(api: Api): SagaIterator {
  // Losing the race cancels the session, and every task that it has forked.
  while (true) yield race([call(session, api), take(signOut)])
}

function* session(api: Api): SagaIterator {
  const lastWrites = new Map<string, Task>()

  function* writeInTurn(action: { type: string; payload: unknown }, write: Call): SagaIterator {
    const previous = lastWrites.get(write.path)
    const task: Task = yield fork(request, action, function* () {
      if (previous) yield join(previous)
      return yield call(send, api, write)
    })
    lastWrites.set(write.path, task)
    yield join(task)
    if (lastWrites.get(write.path) === task) lastWrites.delete(write.path)
  }

  // A cancellation is just a later action that sends nothing.
  yield takeLatest([listExpenses.type, cancelList.type], function* (action) {
    if (!listExpenses.match(action)) return
    yield call(request, action, () => retry(api, { path: '/expenses', query: action.payload }))
  })
  yield takeEvery(addExpense, (action) => {
    const add = { method: 'POST', path: '/expenses', body: action.payload }
    return request(action, () => retry(api, { ...add, key: crypto.randomUUID() }, gotNoReply))
  })
  yield takeEvery(updateExpense, (action) => {
    const { id, ...body } = action.payload
    return writeInTurn(action, { method: 'PATCH', path: `/expenses/${id}`, body })
  })
  yield takeEvery(deleteExpense, (action) =>
    writeInTurn(action, { method: 'DELETE', path: `/expenses/${action.payload}` }),
  )
}

export const install: Implementation['install'] = (api, { sagaMonitor }) => {
  const middleware = createSagaMiddleware({ sagaMonitor })
  return { middleware, start: () => middleware.run(rootSaga, api) }
}
