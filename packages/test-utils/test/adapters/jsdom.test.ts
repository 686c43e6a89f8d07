// @vitest-environment jsdom
/* The installed jsdom keeps the bytes of a blob where the adapter looks for them. */
import { expect, test } from 'vitest'
import { encodeJsdomBody } from '../../src/adapters/jsdom'

test('a blob is read synchronously, and a string is left alone', () => {
  const { bytes, type } = encodeJsdomBody(new Blob(['tea'], { type: 'text/plain' }))
  expect([`${bytes}`, type]).toEqual(['tea', 'text/plain'])
  expect(encodeJsdomBody('tea')).toBeUndefined()
})
