import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

const initialState: Record<string, string> = {}

/** Messages about outbox entries that cannot be read or sent, and about a storage that fails. */
export const storageProblemsSlice = createSlice({
  name: 'storageProblems',
  initialState,
  reducers: {
    reported(messages, { payload }: PayloadAction<{ key: string; message: string }>) {
      messages[payload.key] = payload.message
    },
    dismissed(messages, { payload: key }: PayloadAction<string>) {
      delete messages[key]
    },
  },
})
