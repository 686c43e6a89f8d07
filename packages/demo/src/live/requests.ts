import { createResource, defineRequest } from '@redux-courier/middleware'
import type { Expense, ExpensePage, Receipt, Tokens } from '../expense'

const changesTotal = (): { invalidates: string[] } => ({ invalidates: ['total'] })

export const expenses = createResource<Expense>({
  name: 'EXPENSE',
  url: '/live/expenses',
  optimistic: true,
  requests: {
    list: () => ({ transform: (page: ExpensePage) => page.items }),
    add: changesTotal,
    update: changesTotal,
    remove: changesTotal,
  },
})

export const getTotal = defineRequest('GET_TOTAL', () => ({
  url: '/live/expenses',
  params: { pageSize: 1 },
  cache: { ttl: 5000 },
  tags: ['total'],
  transform: ({ totals, count }: ExpensePage) => ({
    count,
    amount: Object.values(totals).reduce((sum, each) => sum + each),
  }),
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

export const expireToken = defineRequest('EXPIRE_TOKEN', () => ({
  method: 'POST',
  url: '/session/expire',
}))
