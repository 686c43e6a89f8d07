import type { Implementation } from '../app/implementation'
import * as createAsyncThunk from './create-async-thunk'
import * as middleware from './middleware'
import * as rtkQuery from './rtk-query/adapter'
import * as saga from './saga'
import * as thunk from './thunk'
import * as tutorial from './tutorial'

export interface Contender {
  name: string
  /** Its folder beside this file. */
  folder: string
  summary: string
  implementation: Implementation
  /** A file that is shown with its source, but that an app would not write. */
  adapter?: string
}

export const THUNK: Contender = {
  name: 'thunk',
  folder: 'thunk',
  summary: 'A function that you dispatch',
  implementation: thunk,
}

export const SAGA: Contender = {
  name: 'saga',
  folder: 'saga',
  summary: 'A generator that waits for actions',
  implementation: saga,
}

export const MIDDLEWARE: Contender = {
  name: 'middleware',
  folder: 'middleware',
  summary: 'An action that describes a request',
  implementation: middleware,
}

const CREATE_ASYNC_THUNK: Contender = {
  name: 'createAsyncThunk',
  folder: 'create-async-thunk',
  summary: 'A thunk with generated actions',
  implementation: createAsyncThunk,
}

/** It keeps a cache instead of using the shared reducer, so some of its results differ by design. */
export const RTK_QUERY: Contender = {
  name: 'RTK Query',
  folder: 'rtk-query',
  summary: 'A cache in place of the reducer',
  implementation: rtkQuery,
  adapter: 'rtk-query/adapter.ts',
}

/** It shows what the others prevent. */
export const TUTORIAL: Contender = {
  name: 'tutorial thunk',
  folder: 'tutorial',
  summary: 'A thunk without safeguards',
  implementation: tutorial,
}

/** The four that share a reducer, and must behave alike. */
export const CONTENDERS: Contender[] = [MIDDLEWARE, THUNK, SAGA, CREATE_ASYNC_THUNK]

/** Every way to write the app that is fit to ship. */
export const IMPLEMENTATIONS: Contender[] = [...CONTENDERS, RTK_QUERY]

/** Everything that the Compare view shows, in its order. */
export const COMPARED: Contender[] = [
  THUNK,
  SAGA,
  MIDDLEWARE,
  CREATE_ASYNC_THUNK,
  RTK_QUERY,
  TUTORIAL,
]
