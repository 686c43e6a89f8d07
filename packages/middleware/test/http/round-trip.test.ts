/* For any spec, the server decodes the values that were given, or nothing is sent. */
import fc from 'fast-check'
import qs from 'qs'
import { expect, test } from 'vitest'
import { formOf, setUpEcho } from '../support/requests'

const RUNS = { seed: 20, numRuns: 300 }

const awkward = fc.constantFrom(...'%&=?#/+ :;"\'\\{}.é😀\t')
const text = fc.string({ unit: fc.oneof(awkward, fc.constantFrom(...'ab1')), maxLength: 5 })
const scalar = fc.oneof(
  text,
  fc.string({ unit: 'grapheme', maxLength: 3 }),
  fc.maxSafeInteger(),
  fc.boolean(),
  fc.date({ noInvalidDate: true }),
)
const name = fc.string({ unit: fc.constantFrom(...'ab%&=+ .é'), minLength: 1, maxLength: 4 })
const recordOf = (value) =>
  fc.dictionary(name, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true })
const { fields } = fc.letrec((tie) => ({
  fields: recordOf(tie('value')),
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    // One value alone reads back as no list, in any format that repeats a name.
    fc.array(scalar, { minLength: 2, maxLength: 3 }),
    tie('fields'),
    fc.array(tie('fields'), { minLength: 1, maxLength: 2 }),
  ),
}))
const segment = scalar.filter((value) => !['', '.', '..'].includes(value))

const FORMATS = {
  'application/json': {
    expected: (body) => JSON.parse(JSON.stringify(body)),
    decode: ({ body }) => JSON.parse(body),
  },
  'application/x-www-form-urlencoded': {
    expected: asText,
    decode: ({ body }) => parseQuery(`${body}`),
  },
  'multipart/form-data': {
    expected: asText,
    decode: async (exchange) => parseQuery(`${new URLSearchParams(await formOf(exchange))}`),
  },
}

const parseQuery = (query) => qs.parse(query, { depth: 20 })

function asText(value) {
  if (value instanceof Date) return value.toISOString()
  if (Array.isArray(value)) return value.map(asText)
  if (typeof value !== 'object') return String(value)
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asText(item)]))
}

const specs = fc.record({
  path: fc.record({ one: segment, part: segment, rest: fc.array(segment, { minLength: 1 }) }),
  params: fields,
  body: fields,
  type: fc.constantFrom(...Object.keys(FORMATS)),
})

const toSpec = ({ type, ...values }) => ({
  method: 'POST',
  url: '/:one/@{part}/{rest}',
  headers: { 'content-type': type },
  ...values,
})

test('the server decodes exactly the values that were given', async () => {
  const { send, server } = await setUpEcho()
  await fc.assert(
    fc.asyncProperty(specs, async (given) => {
      await send(toSpec(given)).unwrap()
      const exchange = server.exchanges.pop()
      const [address, query] = exchange.url.split('?')
      const [, one, part, ...rest] = address.split('/').map(decodeURIComponent)
      expect({ one, part: part.slice(1), rest }).toEqual(asText(given.path))
      expect(parseQuery(query)).toEqual(asText(given.params))
      const { decode, expected } = FORMATS[given.type]
      expect(await decode(exchange)).toEqual(expected(given.body))
    }),
    RUNS,
  )
})

test('one value that cannot be sent stops the request, and the failure names its field', async () => {
  const { send, server } = await setUpEcho()
  const unsendable = fc.constantFrom(
    new Map([[1, 2]]),
    new Set([1]),
    () => 1,
    Symbol('s'),
    Promise.resolve(),
    new Date(NaN),
    new Error('e'),
  )
  const option = fc.constantFrom('path', 'params', 'body')
  const wrappers = fc.array(fc.constantFrom('array', 'object'), { maxLength: 2 })

  await fc.assert(
    fc.asyncProperty(specs, option, wrappers, unsendable, async (given, where, around, value) => {
      const wrap = (inner, kind) => (kind === 'array' ? [inner] : { inner })
      const field = where === 'path' ? 'part' : 'culprit'
      const spoilt = { ...given[where], [field]: around.reduce(wrap, value) }
      const { payload } = await send(toSpec({ ...given, [where]: spoilt }))
      expect(payload.kind).toBe('setup')
      expect(payload.message).toMatch(new RegExp(`for ${field}\\S* in ${where}: `))
      expect(server.exchanges.length).toBe(0)
    }),
    RUNS,
  )
})
