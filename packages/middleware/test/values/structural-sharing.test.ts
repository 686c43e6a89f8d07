import fc from 'fast-check'
import { expect, test } from 'vitest'
import { shareStructure } from '../../src/values/structural-sharing'

test('the result equals the next value, and neither argument changes', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, -0, 1, NaN, 'a', null, undefined, 1n),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', 'length', '0'), tie('value'), { noNullPrototype: true }),
    ),
  }))
  fc.assert(
    fc.property(value, value, (previous, next) => {
      const copies = structuredClone([previous, next])
      expect(shareStructure(previous, next)).toStrictEqual(next)
      expect([previous, next]).toStrictEqual(copies)
      expect(shareStructure(previous, copies[0])).toBe(previous)
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test('unchanged parts of a changed value keep their identity', () => {
  const previous = { rows: [{ id: 1, at: new Date(5) }, { id: 2 }], total: 2 }
  const result = shareStructure(previous, {
    rows: [{ at: new Date(5), id: 1 }, { id: 3 }],
    total: 2,
  })
  expect(result.rows[0]).toBe(previous.rows[0])
  expect(result.rows[1]).toEqual({ id: 3 })
})

test.each([
  [new Map([[1, 1]]), new Map([[1, 2]])],
  [new Blob(['a']), new Blob(['b'])],
  [new Date(1), new Date(2)],
  [new URL('http://a.test'), new URL('http://b.test')],
  [{}, new (class Money {})()],
  [[], new Array(3)],
])('%o is not taken for %o', (previous, next) => {
  expect(shareStructure({ value: previous }, { value: next }).value).toBe(next)
})

test('a field named __proto__ stays a field', () => {
  const parse = (n) => JSON.parse(`{ "__proto__": { "isAdmin": true }, "n": ${n} }`)
  const result = shareStructure(parse(1), parse(2))
  expect([result.isAdmin, Object.keys(result)]).toEqual([undefined, ['__proto__', 'n']])
})

test('data that is nested 100,000 deep comes out whole', () => {
  const nest = (leaf) => JSON.parse('['.repeat(100_000) + leaf + ']'.repeat(100_000))
  let part = shareStructure(nest(1), nest(2))
  while (Array.isArray(part)) part = part[0]
  expect(part).toBe(2)
})

test('data that refers to itself comes out whole', () => {
  function loop(n) {
    const node = { n }
    return Object.assign(node, { left: node, right: node })
  }
  expect(shareStructure(loop(1), loop(2)).left.right.n).toBe(2)
})
