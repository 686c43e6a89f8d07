import { withAddress, type OnProgress } from './download'

/** A `fetch` over XMLHttpRequest, the only API that reports upload progress in every browser. */
export async function fetchByXhr(
  url: string,
  { method = 'GET', headers, body, credentials, signal }: RequestInit,
  onProgress: OnProgress,
): Promise<Response> {
  // No `abort` event would come for a signal that has fired already.
  if (signal?.aborted) throw new TypeError('The upload was aborted')
  const xhr = new XMLHttpRequest()
  xhr.open(method, url)
  xhr.responseType = 'blob'
  // Otherwise the platform's default stands, which in React Native is to send cookies.
  if (credentials === 'include') xhr.withCredentials = true
  new Headers(headers).forEach((value, name) => xhr.setRequestHeader(name, value))
  xhr.upload.onprogress = ({ loaded, total }) => onProgress({ direction: 'upload', loaded, total })
  xhr.onprogress = ({ loaded, total }) => onProgress({ direction: 'download', loaded, total })
  signal?.addEventListener('abort', () => xhr.abort())

  await new Promise((resolve, reject) => {
    const fail = (): void => reject(new TypeError('Failed to fetch'))
    xhr.onload = resolve
    xhr.onerror = fail
    xhr.onabort = fail
    // Only a stream is missing from that type, and one is never sent this way.
    xhr.send(body as XMLHttpRequestBodyInit)
  })
  return withAddress(toResponse(xhr), xhr.responseURL, wasRedirected(url, xhr.responseURL))
}

/** React Native has no base URL, and its `URL` does not normalize, so it cannot tell. */
function wasRedirected(url: string, responseUrl: string): boolean {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href
  return Boolean(base && responseUrl) && new URL(url, base).href !== responseUrl
}

function toResponse(xhr: XMLHttpRequest): Response {
  const lines = xhr.getAllResponseHeaders().matchAll(/^(.+?): ?(.*)/gm)
  const headers = Array.from(lines, ([, name = '', value = '']): [string, string] => [name, value])
  const blob: Blob | null = xhr.response
  // A 204 may not be given a body, not even an empty one.
  return new Response(blob?.size ? blob : null, { status: xhr.status, headers })
}
