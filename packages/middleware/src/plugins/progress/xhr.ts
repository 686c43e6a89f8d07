import type { OnProgress } from './download'

/** A `fetch` over XMLHttpRequest, which alone tells how far an upload has come in every browser. */
export function fetchByXhr(
  url: string,
  { method, headers, body, credentials, signal }: RequestInit,
  onProgress: OnProgress,
): Promise<Response> {
  return new Promise<XMLHttpRequest>((resolve, reject) => {
    const xhr = new XMLHttpRequest()
    xhr.open(method!, url)
    xhr.responseType = 'blob'
    xhr.withCredentials = credentials === 'include'
    new Headers(headers).forEach((value, name) => xhr.setRequestHeader(name, value))
    xhr.upload.onprogress = ({ loaded, total }) => onProgress('upload', loaded, total)
    xhr.onprogress = ({ loaded, total }) => onProgress('download', loaded, total)
    xhr.onload = () => resolve(xhr)
    xhr.onerror = xhr.onabort = () => reject(new TypeError('Failed to fetch'))
    signal?.addEventListener('abort', () => xhr.abort())
    xhr.send(body as XMLHttpRequestBodyInit)
  }).then((xhr) => {
    const lines = xhr.getAllResponseHeaders().matchAll(/^(.+?): ?(.*)/gm)
    const blob = xhr.response as Blob | null
    // A 204 may not be given a body, not even an empty one.
    return new Response(blob?.size ? blob : null, {
      status: xhr.status,
      headers: Array.from(lines, ([, name, value]): [string, string] => [name!, value!]),
    })
  })
}
