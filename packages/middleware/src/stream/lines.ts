import { failed, type Failed } from '../http/outcome'
import { byteLength } from '../values/byte-length'

/** Each buffered string has an overhead of dozens of bytes, so small ones are joined early. */
const MAX_LOOSE_PIECES = 1024

export const tooLarge = (maxBytes: number): Failed =>
  failed('too-large', { reason: `a message is over ${maxBytes} bytes` })

/**
 * Returns a function that takes pieces of text, and calls `onLine` for each line that an LF has
 * ended. It stops at the first failure, and a line fails as soon as it exceeds `maxBytes`.
 */
export function createLineSplitter(
  maxBytes: number,
  onLine: (line: string, bytes: number) => Failed | undefined,
): (text: string) => Failed | undefined {
  /** The unfinished line is `joined` and then `loose`. */
  let joined = ''
  let loose: string[] = []
  let bytes = 0

  function hold(part: string): void {
    if (loose.push(part) < MAX_LOOSE_PIECES) return
    joined += loose.join('')
    loose = []
  }

  function finish(part: string): Failed | undefined {
    const line = joined || loose.length > 0 ? joined + loose.join('') + part : part
    const size = bytes
    joined = ''
    loose = []
    bytes = 0
    return onLine(line, size)
  }

  return (text) => {
    for (let start = 0; start < text.length;) {
      const end = text.indexOf('\n', start)
      const part = end < 0 ? text.slice(start) : text.slice(start, end)
      bytes += byteLength(part)
      if (bytes > maxBytes) return tooLarge(maxBytes)
      if (end < 0) {
        hold(part)
        break
      }
      const failure = finish(part)
      if (failure) return failure
      start = end + 1
    }
    return undefined
  }
}
