/* Bundle sizes, minified and gzipped. It fails when one of ours is over its limit. */
import { bundle } from './bundle'
import { printTable } from './measure'

const BUNDLES: [name: string, code: string, limit?: number][] = [
  [
    'createRequestMiddleware and defineRequest',
    "export { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'",
    7000,
  ],
  ['The whole main entry', "export * from '@redux-courier/middleware'"],
  ['/devtools', "export * from '@redux-courier/middleware/devtools'"],
  ['/inspector', "export * from '@redux-courier/middleware/inspector'"],
  [
    'redux-saga with three effects',
    "export { default } from 'redux-saga'; export { call, put, takeLatest } from 'redux-saga/effects'",
  ],
  ['redux-api-middleware', "export { apiMiddleware, RSAA } from 'redux-api-middleware'"],
  ['RTK Query without React', "export { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'"],
]

const rows = [['', 'bytes', 'limit']]
for (const [name, code, limit] of BUNDLES) {
  const { bytes } = await bundle(code)
  const isOver = limit !== undefined && bytes > limit
  if (isOver) process.exitCode = 1
  rows.push([
    name,
    bytes.toLocaleString('en'),
    `${limit?.toLocaleString('en') ?? ''}${isOver ? ' EXCEEDED' : ''}`,
  ])
}
printTable('Minified by esbuild for production and gzipped, without Redux itself', rows)
