import { expect, test } from 'vitest'
import { onlyCallsDispatch } from '../../src/store/dispatch-usage'

const compile = (source) => new Function(`return ${source}`)()

test.each([
  '(dispatch) => known.has(dispatch)',
  'async function load(dispatch, getState) { helper(1, dispatch) }',
  '(dispatch) => ({ dispatch })',
  '(dispatch) => ({ run: dispatch })',
  '(dispatch) => (ready ? dispatch : other)',
  '(dispatch) => `${keep(dispatch)}`',
  'dispatch=>dispatch',
  '(d) => { if (d) { keep() } }',
  '($) => keep($)',
  '(...args) => keep(args[0])',
  '({ name }) => name',
  'function () { return inner.apply(this, arguments) }',
  '((dispatch) => dispatch(1)).bind(null)',
])('%s may need the real dispatch', (source) => {
  expect(onlyCallsDispatch(compile(source))).toBe(false)
})
