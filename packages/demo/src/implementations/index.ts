import type { Implementation } from '../app/implementation'
import * as createAsyncThunk from './create-async-thunk'
import * as middleware from './middleware'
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

/** Shown beside them, for what goes wrong without the care. */
export const TUTORIAL: Contender = {
  name: 'tutorial thunk',
  folder: 'tutorial',
  implementation: tutorial,
}
