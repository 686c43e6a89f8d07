import { call, delay } from 'redux-saga/effects'
import { expect, test } from 'vitest'
import { ApiError } from '../../src/implementations/by-hand/fetch-json'
import { retry, send } from '../../src/implementations/saga/effects'

test('a search is retried after a 503', () => {
  const page = { items: [{ name: 'Rent' }] }
  const api = { backoff: () => 200 }
  const search = { path: '/expenses', query: { search: 'rent' } }
  const attempt = call(send, api, search)
  const error = new ApiError({ kind: 'http', status: 503 })

  const saga = retry(api, search)

  expect(saga.next().value).toEqual(attempt)
  expect(saga.throw(error).value).toEqual(delay(200))
  expect(saga.next().value).toEqual(attempt)
  expect(saga.next(page)).toEqual({ done: true, value: page })
})
