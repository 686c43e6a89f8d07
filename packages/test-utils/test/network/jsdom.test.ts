// @vitest-environment jsdom
import axios from 'axios'
import { expect, test } from 'vitest'
import { createHarness } from '../../src/vitest'
import { testTransports } from '../support/transports'

testTransports()

test('a relative URL means the harness, for axios too', async () => {
  const h = createHarness()
  h.api.get('/api/me').reply(200, { id: 7 })
  const { data, request } = await axios('/api/me')
  expect(data).toEqual({ id: 7 })
  expect(request).toBeInstanceOf(XMLHttpRequest)
})
