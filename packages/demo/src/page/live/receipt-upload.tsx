import { abortRequests } from '@redux-courier/middleware'
import { useRequest } from '@redux-courier/middleware/react'
import { useState, type ReactNode, type SyntheticEvent } from 'react'
import { MAX_RECEIPT_BYTES, type Expense } from '../../expense'
import { listReceipts, uploadReceipt } from '../../live/requests'
import { startUpload } from '../../live/send-upload'
import { isSameFile } from '../../live/upload'
import { dispatch, useLiveSelector } from './store'
import { UploadOutcome } from './upload-outcome'
import { useExpenses } from './use-expenses'

const LIMIT = `${MAX_RECEIPT_BYTES / 1e6} MB`

export function ReceiptUpload(): ReactNode {
  const { items } = useExpenses()
  const receipts = useRequest(listReceipts())
  const upload = useLiveSelector((state) => state.upload)
  const [chosen, setChosen] = useState<Expense>()
  const [problem, setProblem] = useState('')

  const choices = new Map(
    items
      .filter(({ id, isDeleted }) => id > 0 && !isDeleted)
      .map((row) => [row.id, row as Expense]),
  )
  // The choice stays even if the list loses it, so that the file never goes to another expense.
  if (chosen && !choices.has(chosen.id)) choices.set(chosen.id, chosen)

  const isUploading = upload?.status === 'uploading'
  const isKnown = receipts.data !== undefined && !receipts.error
  const earlier = receipts.data?.find(({ expenseId }) => expenseId === chosen?.id)

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault()
    if (isUploading) return dispatch(abortRequests(uploadReceipt.type))
    const file = new FormData(event.currentTarget).get('file') as File
    if (!chosen || !file.name) return setProblem('Choose an expense and a file.')
    if (file.size > MAX_RECEIPT_BYTES) {
      return setProblem(`“${file.name}” is over the limit of ${LIMIT}. Nothing was sent.`)
    }
    setProblem('')
    const receipt = { expenseId: chosen.id, name: file.name, size: file.size }
    const resemblesEarlier = !isKnown || isSameFile(earlier, receipt)
    void dispatch(startUpload({ receipt, expenseName: chosen.name, resemblesEarlier }, file))
  }

  return (
    <form className="card upload" aria-label="Upload a receipt" onSubmit={submit}>
      <h2 tabIndex={-1}>Upload a receipt</h2>
      <div className="fields">
        <div className="field">
          <label htmlFor="receipt-for">For</label>
          <select
            id="receipt-for"
            value={chosen?.id ?? ''}
            onChange={({ target }) => setChosen(choices.get(Number(target.value)))}
          >
            <option value="">Choose an expense</option>
            {Array.from(choices.values(), ({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
          <p className="warning-text" aria-live="polite">
            {earlier && `It already has the receipt “${earlier.name}”, which a new file replaces.`}
            {chosen &&
              !earlier &&
              !isKnown &&
              'It may already have a receipt, which a new file replaces.'}
          </p>
        </div>
        <div className="field">
          <label htmlFor="receipt-file">File, {LIMIT} at most</label>
          <input id="receipt-file" name="file" type="file" />
        </div>
      </div>
      <div className="buttons">
        <button className={isUploading ? undefined : 'primary'}>
          {isUploading ? 'Cancel' : earlier ? 'Replace' : 'Upload'}
        </button>
        {isUploading && <progress aria-label="Upload progress" value={upload.progress} />}
        <span className="problem" aria-live="polite">
          {problem}
        </span>
      </div>
      {upload && !isUploading && <UploadOutcome upload={upload} />}
    </form>
  )
}
