import { charsetOf, createDecoder } from '../http/decode'
import { failed, type Failed } from '../http/outcome'
import type { StreamSpec } from './options'
import type { Connection } from './stream'

/** Text that arrived together. It never ends within a character. */
interface Piece {
  ok: true
  text: string
  isLast: boolean
}

/** The body of a response, as it arrives. */
export interface Pieces {
  /** Rejects if the connection breaks. */
  next(): Promise<Piece | Failed>
  close(): void
}

export function openPieces({ response, reply, signal }: Connection, spec: StreamSpec): Pieces {
  if (!response.body?.getReader) {
    // React Native's own `fetch` has a body only once all of it has come.
    return {
      next: async () => ({ ok: true, text: await response.text(), isLast: true }),
      close() {},
    }
  }
  const decoder = decoderFor(spec, reply.headers['content-type'] ?? '')
  const reader = response.body.getReader()
  // A custom `fetch` may ignore the signal.
  signal.addEventListener('abort', close)

  function close(): void {
    signal.removeEventListener('abort', close)
    // It rejects for a body that has broken, which needs no closing.
    reader.cancel().catch(() => {})
  }

  async function next(): Promise<Piece | Failed> {
    const { done, value } = await reader.read()
    try {
      return { ok: true, text: decoder.decode(value, { stream: !done }), isLast: done }
    } catch {
      return failed('parse', { reason: `the stream is not ${decoder.encoding}; set charset` })
    }
  }

  return { next, close }
}

/** The decoder drops a byte-order mark. As with any response, only `charset` makes it lenient. */
function decoderFor({ stream, charset }: StreamSpec, contentType: string): TextDecoder {
  // By the standard, an event stream is UTF-8 whatever it says, and a bad byte becomes U+FFFD.
  if (stream === 'sse') return new TextDecoder()
  return createDecoder(charset ?? charsetOf(contentType), !charset)
}
