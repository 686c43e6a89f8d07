import { useRequest } from '@redux-courier/middleware/react'
import type { ReactNode } from 'react'
import type { Receipt } from '../../expense'
import { listReceipts } from '../../live/requests'
import { retryUpload } from '../../live/send-upload'
import { isSameFile, uploadSlice, type Upload } from '../../live/upload'
import { Notice } from './notice'
import { dispatch } from './store'

const FINDINGS = {
  stored: 'was stored',
  missing: 'was not stored',
  unknown: 'may or may not have been stored',
  checking: 'is being looked for on the server',
}

/** An upload that was cancelled or broke off may have arrived, so the server's list decides. */
function findOut(
  { status, receipt, resemblesEarlier }: Upload,
  receipts: { data: Receipt[] | undefined; error: unknown; isFetching: boolean },
): keyof typeof FINDINGS {
  if (status === 'stored') return 'stored'
  if (status === 'refused') return 'missing'
  if (receipts.isFetching) return 'checking'
  if (receipts.error || !receipts.data) return 'unknown'
  const listed = receipts.data.find(({ expenseId }) => expenseId === receipt.expenseId)
  if (!isSameFile(listed, receipt)) return 'missing'
  return resemblesEarlier ? 'unknown' : 'stored'
}

export function UploadOutcome({ upload }: { upload: Upload }): ReactNode {
  const { data, error, isFetching } = useRequest(listReceipts())
  const finding = findOut(upload, { data, error, isFetching })
  const { status, receipt, expenseName, reason } = upload
  const text = `“${receipt.name}” for “${expenseName}” ${FINDINGS[finding]}.`

  if (status === 'cancelled' || finding === 'stored') {
    const cancellation =
      finding === 'stored' ? 'It was too late to cancel.' : 'You cancelled the upload.'
    return (
      <p className="muted outcome" role="status">
        {status === 'cancelled' && cancellation} {text}
      </p>
    )
  }
  return (
    <Notice
      subject="the upload"
      actions={{
        Retry: () => dispatch(retryUpload()),
        Dismiss: () => dispatch(uploadSlice.actions.dismissed()),
      }}
    >
      {reason} {text}
    </Notice>
  )
}
