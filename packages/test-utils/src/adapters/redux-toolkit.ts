/* How to recognise what Redux Toolkit's `createAsyncThunk` makes, without depending on it. */

/** One of the three actions of a `createAsyncThunk`. */
export interface AsyncThunkStage {
  typePrefix: string
  requestId: unknown
  isPending: boolean
}

export function readAsyncThunkAction(action: {
  type: string
  meta?: unknown
}): AsyncThunkStage | undefined {
  const { requestId, requestStatus } = Object(action.meta) as Record<string, unknown>
  if (!requestStatus) return undefined
  const typePrefix = action.type.replace(/\/(pending|fulfilled|rejected)$/, '')
  return { typePrefix, requestId, isPending: requestStatus === 'pending' }
}

/** The name that was given to `createAsyncThunk`, if that made this function. */
export const typePrefixOf = (creator: object): string | undefined =>
  (creator as { typePrefix?: string }).typePrefix
