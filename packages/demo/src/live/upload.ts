/* The latest upload of a receipt. It is in the store so that it outlives the view. */
import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { isRefusal, toProblem } from '../app/problem'
import type { Receipt } from '../expense'
import { uploadReceipt } from './requests'

export interface UploadSubject {
  /** What the server will list once it has stored the file. */
  receipt: Receipt
  expenseName: string
  /** Whether the expense may have had a receipt of the same name and size before. */
  resemblesEarlier: boolean
}

export interface Upload extends UploadSubject {
  /** After `cancelled` or `failed`, the server may have stored the file all the same. */
  status: 'uploading' | 'stored' | 'refused' | 'cancelled' | 'failed'
  /** From 0 to 1. */
  progress: number
  reason?: string
}

export const isSameFile = (a: Receipt | undefined, b: Receipt): boolean =>
  a?.name === b.name.trim() && a.size === b.size

export const uploadSlice = createSlice({
  name: 'upload',
  initialState: null as Upload | null,
  reducers: {
    began: (_, { payload }: PayloadAction<UploadSubject>): Upload => ({
      ...payload,
      status: 'uploading',
      progress: 0,
    }),
    dismissed: () => null,
  },
  extraReducers: (builder) =>
    builder
      .addCase(uploadReceipt.progress, (upload, { payload: { direction, loaded, total } }) => {
        if (upload && direction === 'upload' && total) upload.progress = loaded / total
      })
      .addCase(uploadReceipt.success, (upload) => {
        if (upload) upload.status = 'stored'
      })
      .addCase(uploadReceipt.failure, (upload, { payload }) => {
        if (!upload) return
        const { message, fields } = toProblem(payload)
        upload.reason = fields ? Object.values(fields).join(' ') : message
        if (payload.kind === 'aborted') upload.status = 'cancelled'
        else upload.status = isRefusal(payload) ? 'refused' : 'failed'
      }),
})
