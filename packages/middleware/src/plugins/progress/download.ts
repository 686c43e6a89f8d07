/** `total` is 0 when it is not known. */
export type OnProgress = (direction: 'upload' | 'download', loaded: number, total: number) => void

/** The same reply, with its bytes counted as they are read. */
export function countDownload(response: Response, onProgress: OnProgress): Response {
  const { body, headers } = response
  if (!body?.pipeThrough || [204, 205, 304].includes(response.status)) return response
  // The length of a compressed body is not the length of what is read.
  const total = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'))
  let loaded = 0
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      onProgress('download', (loaded += chunk.length), total)
      controller.enqueue(chunk)
    },
  })
  return new Response(body.pipeThrough(counter), response)
}
