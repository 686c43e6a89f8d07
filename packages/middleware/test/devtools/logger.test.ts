import { inspect } from 'node:util'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { createLogger } from 'redux-logger'
import { expect, test } from 'vitest'
import { createDevtools } from '../../src/devtools'

const merge = (state, { patch, crash }) => {
  if (crash) throw crash
  return patch ? { ...state, ...patch } : state
}

function setUp(state, { settings = undefined, options = {}, reducer = merge } = {}) {
  const lines = []
  const print = (...parts) => void lines.push(parts)
  const logger = { log: print, group: print, groupCollapsed: print, groupEnd() {} }
  const middleware = createLogger({
    ...createDevtools().loggerOptions(settings),
    ...options,
    logger,
  })
  const { dispatch } = createStore(reducer, state, applyMiddleware(middleware))
  const printed = () => inspect(lines, { depth: null, maxArrayLength: null })
  return { dispatch, lines, printed }
}

test('rows that an action did not touch are not read again, even if they hold secrets', () => {
  let reads = 0
  const rows = Array.from({ length: 1000 }, (_, id) => ({
    token: `secret-${id}`,
    url: `/file?sig=signed-${id}`,
    get title() {
      return `Row ${(reads++, id)}`
    },
  }))
  const { dispatch } = setUp({ rows })
  dispatch({ type: 'FIRST' })
  reads = 0
  dispatch({ type: 'COUNT', patch: { count: 1 } })
  const { stateTransformer } = createDevtools().loggerOptions()
  expect(reads).toBe(0)

  stateTransformer({ rows })
  reads = 0
  stateTransformer({ rows: [...rows, { title: 'New' }] })
  expect(reads).toBe(0)
})

test('a change after 30,000 rows shows in the diff', () => {
  const rows = Array.from({ length: 30_000 }, (_, id) => ({ id, title: `The title of row ${id}` }))
  const { dispatch, lines } = setUp({ rows, count: 0 }, { options: { diff: true } })
  dispatch({ type: 'COUNT', patch: { count: 1 } })
  expect(lines.at(-1).slice(2)).toEqual(['count', 0, '→', 1])
})

test('a secret that becomes known is hidden in the parts that were logged before', () => {
  const { dispatch, lines } = setUp({ draft: { note: 'it is pl4nted' } })
  dispatch({ type: 'FIRST' })
  dispatch({ type: 'SIGN_IN', patch: { token: 'pl4nted' } })
  expect(lines.at(-1).at(-1)).toEqual({ draft: { note: 'it is [redacted]' }, token: '[redacted]' })
})

test.each([
  ['its type', (value) => ({ type: 'login/setPassword', payload: value })],
  ['meta.field', (value) => ({ type: 'form/CHANGE', meta: { field: 'password' }, payload: value })],
  ['a field beside it', (value) => ({ type: 'CHANGE', payload: { name: 'password', value } })],
])('a password that is typed, and named by %s, shows at no keystroke', (_, typed) => {
  const reducer = (state, { payload }) => ({ password: payload?.value ?? payload })
  const { dispatch, printed } = setUp({}, { reducer })
  const password = 'QZJXQZJXKK'
  for (let length = 1; length <= password.length; length++)
    dispatch(typed(password.slice(0, length)))
  dispatch({ type: 'ECHO', message: `${password} is wrong` })
  expect(printed()).toContain("'[redacted] is wrong'")
  expect(printed()).not.toMatch(/'Q|KK/)
})

test('the title has the duration and the timestamp that were asked for', () => {
  const { dispatch, lines } = setUp({}, { settings: { duration: true, timestamp: false } })
  dispatch({ type: 'A' })
  expect(lines[0]).toEqual([expect.stringMatching(/^A \(in \d+\.\d\d ms\)$/)])
  expect(() => createDevtools().loggerOptions({ diff: true })).toThrow('"diff" is unknown')
})

test.each([
  ['no id', 'no id'],
  ['bad pl4nted', 'bad [redacted]'],
])(
  'an action that crashes a reducer with "%s" is logged at once, and the app gets the error',
  (message, shown) => {
    const { dispatch, lines, printed } = setUp({ token: 'pl4nted' })
    const crash = new RangeError(message)
    let caught
    try {
      dispatch({ type: 'CRASH', crash })
    } catch (error) {
      caught = error
    }
    expect(caught).toBe(crash)
    expect(lines.find(([label]) => label.includes('error')).at(-1)).toMatchObject({
      name: 'RangeError',
      message: shown,
    })
    expect(printed()).not.toContain('pl4nted')
  },
)
