import { invalidateTags } from '@redux-courier/middleware'
import { uploadReceipt } from './requests'
import type { LiveThunk } from './thunk'
import { uploadSlice, type UploadSubject } from './upload'

/** A file cannot be kept in the state, and Retry needs it. */
let latestFile: File | undefined

export const startUpload =
  (subject: UploadSubject, file: File): LiveThunk<Promise<void>> =>
  async (dispatch) => {
    latestFile = file
    dispatch(uploadSlice.actions.began(subject))
    const { error } = await dispatch(uploadReceipt({ id: subject.receipt.expenseId, file }))
    // Only the server's list can tell whether the file arrived.
    if (error) dispatch(invalidateTags(['receipts']))
  }

export const retryUpload = (): LiveThunk => (dispatch, getState) => {
  const { upload } = getState()
  if (!upload || !latestFile) return
  const { receipt, expenseName, resemblesEarlier } = upload
  void dispatch(startUpload({ receipt, expenseName, resemblesEarlier }, latestFile))
}
