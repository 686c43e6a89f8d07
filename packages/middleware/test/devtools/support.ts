import { createDevtools } from '../../src/devtools'
import { setUp } from '../support/store'

/** A store on a loopback server, with devtools and a reducer that keeps the last payload. */
export async function setUpDevtools(
  handle?,
  { options = {}, reducer = undefined, ...devtoolsOptions } = {},
) {
  const devtools = createDevtools(devtoolsOptions)
  const keepPayload = (state = { slice: { data: null } }, action) =>
    action.type.endsWith('SUCCESS') ? { ...state, slice: { data: action.payload } } : state
  const store = await setUp(
    handle,
    { ...options, plugins: [devtools.plugin, ...(options.plugins ?? [])] },
    reducer ?? keepPayload,
  )
  return { ...store, devtools, last: () => devtools.records().at(-1) }
}
