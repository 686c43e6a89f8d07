import { expect, test, vi } from 'vitest'
import { createClient } from '../../src/implementations/by-hand/client'
import { listExpenses } from '../../src/implementations/thunk'

test('a search is retried after a 503', async () => {
  const page = { items: [{ name: 'Rent' }] }
  const fetch = vi
    .fn()
    .mockResolvedValueOnce(new Response(null, { status: 503 }))
    .mockResolvedValueOnce(Response.json(page))
  const client = createClient({ baseUrl: '', fetch, timeout: 5000, backoff: () => 0 })
  const dispatch = vi.fn()

  await listExpenses({ search: 'rent' })(dispatch, () => ({}), client)

  expect(fetch).toHaveBeenCalledTimes(2)
  expect(dispatch.mock.calls.flat()).toMatchObject([
    { type: 'LIST_EXPENSE_STARTED' },
    { type: 'LIST_EXPENSE_SUCCESS', payload: page },
  ])
})
