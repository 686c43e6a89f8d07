/*
 * Bundle sizes, minified and gzipped.
 * Each limit is just above today's size, so that CI notices growth. The targets are the sizes of
 * redux-api-middleware and of TanStack Query with ky, which docs/performance.md compares them to.
 */
import { bundle } from './bundle'
import { printTable } from './measure'

const BUNDLES: [name: string, code: string, limit?: number, alreadyThere?: string][] = [
  [
    'createRequestMiddleware and defineRequest',
    "export { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'",
    13_700,
  ],
  [
    'Those with useRequest, useSend, resultsReducer, watchPlugin and cachePlugin',
    `export { createRequestMiddleware, defineRequest, resultsReducer, watchPlugin, cachePlugin }
      from '@redux-courier/middleware'
    export { useRequest, useSend } from '@redux-courier/middleware/react'`,
    28_000,
  ],
  ['The whole main entry', "export * from '@redux-courier/middleware'"],
  ['/stream', "export * from '@redux-courier/middleware/stream'"],
  ['/outbox', "export * from '@redux-courier/middleware/outbox'"],
  ['/devtools', "export * from '@redux-courier/middleware/devtools'"],
  ['/inspector', "export * from '@redux-courier/middleware/inspector'"],
  [
    'redux-saga with three effects',
    "export { default } from 'redux-saga'; export { call, put, takeLatest } from 'redux-saga/effects'",
  ],
  ['redux-api-middleware', "export { apiMiddleware, RSAA } from 'redux-api-middleware'"],
  ['RTK Query without React', "export { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'"],
  [
    'RTK Query with its hooks',
    "export { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'",
  ],
  [
    'RTK Query with its hooks, in an app that has Redux Toolkit',
    "export { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'",
    undefined,
    "export { configureStore, createSlice } from '@reduxjs/toolkit'",
  ],
  [
    'TanStack Query: its client, useQuery and useMutation',
    "export { QueryClient, QueryClientProvider, useQuery, useMutation } from '@tanstack/react-query'",
  ],
  [
    'TanStack Query with ky',
    `export { QueryClient, QueryClientProvider, useQuery, useMutation } from '@tanstack/react-query'
    export { default } from 'ky'`,
  ],
  [
    'SWR: useSWR and useSWRMutation',
    "export { default } from 'swr'; export { default as useSWRMutation } from 'swr/mutation'",
  ],
]

const rows = [['', 'bytes', 'limit']]
for (const [name, code, limit, alreadyThere] of BUNDLES) {
  const bytes = alreadyThere
    ? (await bundle(`${alreadyThere}; ${code}`)).bytes - (await bundle(alreadyThere)).bytes
    : (await bundle(code)).bytes
  const isOver = limit !== undefined && bytes > limit
  if (isOver) process.exitCode = 1
  rows.push([
    name,
    bytes.toLocaleString('en'),
    `${limit?.toLocaleString('en') ?? ''}${isOver ? ' EXCEEDED' : ''}`,
  ])
}
printTable(
  'Minified by esbuild for production and gzipped, without Redux, React and react-redux',
  rows,
)
