import { createHarness } from '@redux-courier/test-utils/vitest'
import { expect, test } from 'vitest'
import { createAppStore } from '../../src/app/store'
import * as app from '../../src/implementations/middleware'

test('a search is retried after a 503', async () => {
  const page = { items: [{ name: 'Rent' }] }
  const h = createHarness({ store: (probe) => createAppStore(app, probe) })
  h.api.get('/expenses?search=rent').reply(503)
  h.api.get('/expenses?search=rent').reply(200, page)

  await h.dispatch(app.listExpenses({ search: 'rent' }))

  expect(h).toHaveDispatched([app.listExpenses.started, app.listExpenses.success])
  expect(h.getState().page).toEqual(page)
})
