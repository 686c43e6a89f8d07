import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { gunzipSync } from 'node:zlib'

const MAX_BYTES = 100_000_000
const TOO_LARGE = 'it is larger than 100 MB'
const TIMEOUT = 60_000
const MAX_REDIRECTS = 10

export const isUrl = (address: string): boolean => /^https?:\/\//i.test(address)

export interface FileContent {
  bytes: Buffer
  /** Where the bytes came from, after any redirects. */
  address: string
}

/** Reads a file or a URL, gzipped or not. `checkUrl` may throw to refuse a URL or a redirect. */
export async function read(address: string, checkUrl: (url: URL) => void): Promise<FileContent> {
  const result = isUrl(address)
    ? await download(new URL(address), checkUrl)
    : await readFile(address)
  return { ...result, bytes: unzip(result.bytes) }
}

async function readFile(address: string): Promise<FileContent> {
  if ((await stat(address)).size > MAX_BYTES) throw new Error(TOO_LARGE)
  return { address, bytes: await collect(createReadStream(address)) }
}

async function download(url: URL, checkUrl: (url: URL) => void): Promise<FileContent> {
  const signal = AbortSignal.timeout(TIMEOUT)
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    checkUrl(url)
    const response = await fetch(url, { signal, redirect: 'manual' })
    const { ok, status, headers, body } = response
    if (ok && Number(headers.get('content-length')) <= MAX_BYTES) {
      return { address: url.href, bytes: body ? await collect(body) : Buffer.alloc(0) }
    }
    await body?.cancel()
    const location = status >= 300 && status < 400 && headers.get('location')
    if (!location) throw new Error(ok ? TOO_LARGE : `the server answered ${status}`)
    url = new URL(location, url)
  }
  throw new Error('it redirects too often')
}

/** Counts the bytes as they arrive, since a pipe or a chunked response declares no size. */
async function collect(stream: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    if (size > MAX_BYTES) throw new Error(TOO_LARGE)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function unzip(bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES })
  } catch (error) {
    throw error instanceof RangeError ? new Error(TOO_LARGE) : error
  }
}
