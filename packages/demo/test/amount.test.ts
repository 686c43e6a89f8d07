import { expect, test } from 'vitest'
import { parseAmount } from '../src/amount'

test.each([
  ['4.50', 4.5],
  ['4,50', 4.5],
  [' 4,5 ', 4.5],
  [',5', 0.5],
  ['4.', 4],
  ['1234', 1234],
  ['1234,56', 1234.56],
  ['1,234.50', 1234.5],
  ['1.234,50', 1234.5],
  ['1 234', 1234],
  ['1\u202f234,50', 1234.5],
  ['1’234.50', 1234.5],
  ['1,234,567', 1234567],
  ['１２．５', 12.5],
  ['-3', -3],
])('%j is %d', (text, amount) => {
  expect(parseAmount(text)).toEqual({ amount })
})

test.each(['1,234', '1.234'])('%j is ambiguous, and the message offers both readings', (text) => {
  expect(parseAmount(text).message).toMatch(/ambiguous\. Write 1234, or 1\.23 /)
})

test.each(['', '.', '-', 'twelve', '0,123', '1234.567', '1,23,4', '1,234,56', '1e3', '4 50'])(
  '%j is refused',
  (text) => {
    expect(parseAmount(text).message).toContain('such as 12.50')
  },
)
