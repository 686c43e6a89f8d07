import { abortRequests, selectRequest } from '@redux-courier/middleware'
import { useState, type ReactNode, type SyntheticEvent } from 'react'
import { toProblem } from '../../app/problem'
import { MAX_RECEIPT_BYTES } from '../../expense'
import { uploadReceipt } from '../../live/requests'
import { dispatch, useLiveSelector } from './store'
import { useRows } from './use-rows'

export function ReceiptUpload(): ReactNode {
  const { rows } = useRows()
  const isUploading = useLiveSelector(
    (state) => selectRequest(state, uploadReceipt).status === 'loading',
  )
  const uploaded = useLiveSelector((state) => state.uploaded)
  const [result, setResult] = useState({ text: '', isProblem: false })

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault()
    if (isUploading) return dispatch(abortRequests(uploadReceipt.type))
    const form = new FormData(event.currentTarget)
    const file = form.get('file') as File
    const refuse = (text: string): void => setResult({ text, isProblem: true })
    if (!file.name || !form.get('id')) return refuse('Choose an expense and a file.')
    if (file.size > MAX_RECEIPT_BYTES)
      return refuse(
        `“${file.name}” is over the limit of ${MAX_RECEIPT_BYTES / 1e6} MB. Nothing was sent.`,
      )

    setResult({ text: '', isProblem: false })
    const { error, payload } = await dispatch(uploadReceipt({ id: Number(form.get('id')), file }))
    setResult(
      error
        ? { text: toProblem(payload).message, isProblem: true }
        : { text: `Stored ${payload.name}.`, isProblem: false },
    )
  }

  return (
    <form className="card" aria-label="Upload a receipt" onSubmit={(event) => void submit(event)}>
      <h2>Upload a receipt</h2>
      <div className="fields">
        <div className="field">
          <label htmlFor="receipt-for">For</label>
          <select id="receipt-for" name="id">
            {rows.map(
              ({ expense: { id, name } }) =>
                id > 0 && (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ),
            )}
          </select>
        </div>
        <div className="field">
          <label htmlFor="receipt-file">File, {MAX_RECEIPT_BYTES / 1e6} MB at most</label>
          <input id="receipt-file" name="file" type="file" />
        </div>
      </div>
      <div className="buttons">
        <button className={isUploading ? undefined : 'primary'}>
          {isUploading ? 'Cancel' : 'Upload'}
        </button>
        {isUploading && <progress aria-label="Upload progress" value={uploaded} />}
        <span className={result.isProblem ? 'problem' : 'muted'} aria-live="polite">
          {result.text}
        </span>
      </div>
    </form>
  )
}
