import { defineRequest } from '@redux-courier/middleware'
import { defineStream } from '@redux-courier/middleware/stream'
import type { ExpensePage, Receipt, Tokens } from '../expense'

/** Delivers a message for each write, whoever made it. */
export const followChanges = defineStream('FOLLOW_CHANGES', () => ({
  url: '/live/changes',
  stream: 'sse',
  reconnect: true,
  retry: { maxDelay: 5000 },
}))

export const addSamples = defineRequest('ADD_SAMPLES', (idempotencyKey: string) => ({
  method: 'POST',
  url: '/live/samples',
  headers: { 'idempotency-key': idempotencyKey },
  invalidates: ['expenses'],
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
    // An upload's progress cannot be measured through a custom fetch.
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
