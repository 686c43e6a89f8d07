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
  implementation: Implementation
  /** A file that is shown with its source, but that an app would not write. */
  adapter?: string
}

/** The four that share a reducer, and must behave alike. */
export const CONTENDERS: Contender[] = [
  { name: 'middleware', folder: 'middleware', implementation: middleware },
  { name: 'thunk', folder: 'thunk', implementation: thunk },
  { name: 'saga', folder: 'saga', implementation: saga },
  { name: 'createAsyncThunk', folder: 'create-async-thunk', implementation: createAsyncThunk },
]

/** It keeps a cache instead of using the shared reducer, so some of its results differ by design. */
export const RTK_QUERY: Contender = {
  name: 'RTK Query',
  folder: 'rtk-query',
  implementation: rtkQuery,
  adapter: 'rtk-query/adapter.ts',
}

/** Every way to write the app that is fit to ship. */
export const IMPLEMENTATIONS: Contender[] = [...CONTENDERS, RTK_QUERY]

/** A thunk without safeguards, which shows what the others prevent. */
export const TUTORIAL: Contender = {
  name: 'tutorial thunk',
  folder: 'tutorial',
  implementation: tutorial,
}
