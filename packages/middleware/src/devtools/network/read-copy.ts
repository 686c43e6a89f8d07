import { isJsonType, isSequenceType, mediaTypeOf } from '../../http/media-types'
import { MAX_PARSED_LENGTH } from './call-trace'

/** Whether a body of this type is a document, as opposed to a file or a stream of messages. */
export function isDocumentType(contentType: string | null | undefined): boolean {
  const type = mediaTypeOf(contentType)
  if (isSequenceType(type)) return false
  return isJsonType(type) || /^text\/|xml$|x-www-form-urlencoded$/.test(type)
}

export interface CopyReader {
  /** The bytes, or nothing if there were too many, or if reading failed or was stopped. */
  bytes: Promise<Blob | undefined>
  stop(): void
}

/** Reads the clone of a request or a response, and gives up on one that is too long to keep. */
export function readCopy(copy: Request | Response): CopyReader {
  const reader = copy.body?.getReader?.()
  let isStopped = false

  function stop(): void {
    isStopped = true
    reader?.cancel().catch(() => {})
  }

  async function read(): Promise<Blob | undefined> {
    // A platform that does not expose the stream has the whole body in memory.
    if (!reader) return copy.blob()
    const chunks: Uint8Array<ArrayBuffer>[] = []
    let size = 0
    while (!isStopped) {
      const { done, value } = await reader.read()
      if (done) return isStopped ? undefined : new Blob(chunks)
      chunks.push(value)
      size += value.byteLength
      if (size > MAX_PARSED_LENGTH) stop()
    }
    return undefined
  }

  return { stop, bytes: read().catch(() => undefined) }
}
