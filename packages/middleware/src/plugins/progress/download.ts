import { hasNoBody } from '../../http/statuses'

export type OnProgress = (progress: {
  direction: 'upload' | 'download'
  loaded: number
  /** 0 when it is not known. */
  total: number
  isComplete?: boolean
}) => void

/** The same response, with its bytes counted as they are read. */
export function countDownload(response: Response, onProgress: OnProgress): Response {
  const { body, headers } = response
  if (!body?.pipeThrough || hasNoBody(response.status)) return response
  // The length of a compressed body is not the length of what is read.
  const total = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'))
  let loaded = 0
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      loaded += chunk.length
      onProgress({ direction: 'download', loaded, total })
      controller.enqueue(chunk)
    },
    flush: () => onProgress({ direction: 'download', loaded, total, isComplete: true }),
  })
  return withAddress(
    new Response(body.pipeThrough(counter), response),
    response.url,
    response.redirected,
  )
}

/** The constructor of `Response` cannot set these, and outcomes report them. */
export const withAddress = (response: Response, url: string, redirected: boolean): Response =>
  Object.defineProperties(response, { url: { value: url }, redirected: { value: redirected } })
