import { createResource, defineRequest } from '@redux-courier/middleware'
import { defineStream } from '@redux-courier/middleware/stream'
import {
  REVISION_HEADER,
  type Expense,
  type ExpensePage,
  type Receipt,
  type Tokens,
} from '../expense'

const PAGE_SIZE = 50

export const listExpenses = defineRequest('LIST_EXPENSE', (page: number) => ({
  url: '/live/expenses',
  params: { page, pageSize: PAGE_SIZE },
  tags: ['expenses'],
  transform: (body: ExpensePage, { headers }) => ({
    ...body,
    revision: Number(headers[REVISION_HEADER]),
  }),
}))

const changesList = (): { invalidates: string[] } => ({ invalidates: ['expenses'] })

/** The writes. Those for one expense run in order. */
export const expenses = createResource<Expense>({
  name: 'EXPENSE',
  url: '/live/expenses',
  requests: { add: changesList, update: changesList, remove: changesList },
})

/** A message for each write, whoever made it. It reconnects until it is aborted. */
export const followChanges = defineStream('FOLLOW_CHANGES', () => ({
  url: '/live/changes',
  stream: 'sse',
  until: () => false,
  // A 401 gets here when its refresh has failed, as under the network controls.
  retry: { limit: Infinity, maxDelay: 5000, statuses: [401, 500] },
}))

export const getTotal = defineRequest('GET_TOTAL', () => ({
  url: '/live/expenses',
  params: { pageSize: 1 },
  cache: { ttl: 5000 },
  tags: ['expenses'],
  transform: ({ totals }: ExpensePage) => Object.values(totals).reduce((sum, each) => sum + each),
}))

export const listReceipts = defineRequest<Receipt[]>('LIST_RECEIPT', () => ({
  url: '/live/receipts',
  tags: ['receipts'],
}))

export const uploadReceipt = defineRequest<Receipt, { id: number; file: File }>(
  'UPLOAD_RECEIPT',
  ({ id, file }) => ({
    method: 'PUT',
    url: '/live/receipts/:id',
    path: { id },
    params: { name: file.name },
    body: file,
    progress: true,
    // The browser's own, because only without a custom fetch can an upload be measured.
    fetch: globalThis.fetch,
    timeout: false,
    // Keeps the file, which is not serializable, out of the actions.
    sensitive: true,
    invalidates: ['receipts'],
  }),
)

export const downloadReceipt = defineRequest('DOWNLOAD_RECEIPT', (id: number) => ({
  url: '/live/receipts/:id',
  path: { id },
  responseType: 'blob',
  transform: (blob: Blob) => URL.createObjectURL(blob),
}))

export const signIn = defineRequest<Tokens>('SIGN_IN', () => ({
  method: 'POST',
  url: '/session',
  auth: false,
}))

export const refreshTokens = defineRequest<Tokens, string | undefined>(
  'REFRESH_TOKENS',
  (refreshToken) => ({
    method: 'POST',
    url: '/session/refresh',
    body: { refreshToken },
    sensitive: true,
  }),
)

export const endSession = defineRequest('END_SESSION', (refreshToken: string | undefined) => ({
  method: 'POST',
  url: '/session/end',
  body: { refreshToken },
  auth: false,
  sensitive: true,
}))

export const expireToken = defineRequest('EXPIRE_TOKEN', () => ({
  method: 'POST',
  url: '/session/expire',
}))
