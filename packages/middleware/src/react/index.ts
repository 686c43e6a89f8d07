'use client'

export type { UseRequestOptions } from './observer'
export type { SendState } from './sender'
export { usePages, type UsePagesOptions, type UsePagesResult } from './use-pages'
export { usePreloaded } from './use-preloaded'
export { useRequest, useRequests, type UseRequestResult } from './use-request'
export { useSend } from './use-send'
export { useSuspenseRequest, type UseSuspenseRequestResult } from './use-suspense-request'
