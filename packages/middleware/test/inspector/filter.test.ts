import { expect, test } from 'vitest'
import { createFilter, termsOf } from '../../src/inspector/filter'

const record = {
  type: 'ADD_EXPENSE',
  method: 'POST',
  url: 'https://app.example.test/api/expenses/gets?note=caf%C3%A9',
  outcome: 'timeout',
  queued: true,
  attempts: [{ reply: { status: 401 }, failure: 'http' }, { failure: 'timeout' }],
}
const finds = (text) => createFilter(text)(record.method, () => termsOf(record))

test.each([
  '',
  'POST /api/expenses',
  ` ${record.url} `,
  'café',
  'timeout',
  '401',
  'add_expense queued',
])('"%s" finds the request', (text) => expect(finds(text)).toBe(true))

test.each(['GET /api/expenses', '500', 'undefined', 'stale'])('"%s" does not', (text) =>
  expect(finds(text)).toBe(false),
)
