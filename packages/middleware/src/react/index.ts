'use client'

export type { UseRequestOptions } from './options'
export type { SendState, UseRequestResult, UseSuspenseRequestResult } from './results'
export { usePages, type UsePagesOptions, type UsePagesResult } from './use-pages'
export { usePreloaded } from './use-preloaded'
export { useRequest, useRequests } from './use-request'
export { useSend } from './use-send'
export { useSuspenseRequest } from './use-suspense-request'
