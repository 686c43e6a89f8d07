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
}

/** The four that must behave alike. */
export const CONTENDERS: Contender[] = [
  { name: 'middleware', folder: 'middleware', implementation: middleware },
  { name: 'thunk', folder: 'thunk', implementation: thunk },
  { name: 'saga', folder: 'saga', implementation: saga },
  { name: 'createAsyncThunk', folder: 'create-async-thunk', implementation: createAsyncThunk },
]

/** The fifth. It keeps a cache where they feed a reducer, so in places it differs by design. */
export const RTK_QUERY: Contender = {
  name: 'RTK Query',
  folder: 'rtk-query',
  implementation: rtkQuery,
}

/** Every way to write the app that is fit to ship. */
export const IMPLEMENTATIONS: Contender[] = [...CONTENDERS, RTK_QUERY]

/** Shown beside them, for what goes wrong without the care. */
export const TUTORIAL: Contender = {
  name: 'tutorial thunk',
  folder: 'tutorial',
  implementation: tutorial,
}
