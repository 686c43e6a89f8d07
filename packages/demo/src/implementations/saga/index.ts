import { createAction } from '@reduxjs/toolkit'
import createSagaMiddleware, { type SagaIterator, type Task } from 'redux-saga'
import { call, fork, join, race, take, takeEvery, takeLatest } from 'redux-saga/effects'
import type { Api, Implementation } from '../../app/implementation'
import { SIGN_OUT } from '../../app/reducer'
import type { Add, Delete, Edit } from '../../app/write'
import type { ExpenseQuery } from '../../expense'
import { gotNoResponse, type Call } from '../by-hand/fetch-json'
import { request, retry, send } from './effects'

export const listExpenses = createAction<ExpenseQuery>('LIST_EXPENSE')
export const cancelList = createAction('CANCEL_LIST')
export const addExpense = createAction<Add>('ADD_EXPENSE')
export const updateExpense = createAction<Edit>('UPDATE_EXPENSE')
export const deleteExpense = createAction<Delete>('DELETE_EXPENSE')
export const signOut = createAction(SIGN_OUT)

function* rootSaga(api: Api): SagaIterator {
  // Losing the race cancels the session, and every task that it has forked.
  // @scenario sign-out
  while (true) yield race([call(session, api), take(signOut)])
}

function* session(api: Api): SagaIterator {
  const lastWrites = new Map<string, Task>()

  // @scenario overlapping-edits
  function* writeInOrder(action: { type: string; payload: unknown }, write: Call): SagaIterator {
    const previous = lastWrites.get(write.path)
    const task: Task = yield fork(request, action, function* () {
      if (previous) yield join(previous)
      return yield call(send, api, write)
    })
    lastWrites.set(write.path, task)
    yield join(task)
    if (lastWrites.get(write.path) === task) lastWrites.delete(write.path)
  }

  // CANCEL_LIST wins too, but sends nothing.
  // @scenario success out-of-order cancel
  yield takeLatest([listExpenses.type, cancelList.type], function* (action) {
    if (!listExpenses.match(action)) return
    yield call(request, action, () => retry(api, { path: '/expenses', query: action.payload }))
  })
  // @scenario lost-reply
  yield takeEvery(addExpense, (action) => {
    const { fields: body, key } = action.payload
    const add = { method: 'POST', path: '/expenses', body, key }
    return request(action, () => retry(api, add, gotNoResponse))
  })
  yield takeEvery(updateExpense, (action) => {
    const { id, fields: body, key } = action.payload
    return writeInOrder(action, { method: 'PATCH', path: `/expenses/${id}`, body, key })
  })
  yield takeEvery(deleteExpense, (action) => {
    const { id, key } = action.payload
    return writeInOrder(action, { method: 'DELETE', path: `/expenses/${id}`, key })
  })
}

export const install: Implementation['install'] = (api, { sagaMonitor }) => {
  const middleware = createSagaMiddleware({ sagaMonitor })
  return { middleware, start: () => middleware.run(rootSaga, api) }
}
