/** Shared, since making a decoder costs more than decoding a short response. It keeps no state. */
let strictUtf8: TextDecoder | undefined

/**
 * The `charset` option wins, then a byte-order mark, then the content type's charset, then UTF-8.
 * With `fatal`, it throws for bytes that don't fit.
 */
export function decode(
  bytes: Uint8Array,
  contentType: string,
  { charset, fatal }: { charset: string | undefined; fatal: boolean },
): string {
  const label = charset ?? readByteOrderMark(bytes) ?? charsetOf(contentType)
  if (fatal && (label === undefined || label === 'utf-8')) {
    strictUtf8 ??= new TextDecoder('utf-8', { fatal })
    return strictUtf8.decode(bytes)
  }
  const decoder = createDecoder(label, fatal)
  // Outside streaming mode, Node 20 and 22 read windows-1252 as Latin-1 and garble "€".
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

export const charsetOf = (contentType: string): string | undefined =>
  /charset="?([\w-]+)/i.exec(contentType)?.[1]

function readByteOrderMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return 'utf-8'
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  return undefined
}

/** An unknown label counts as UTF-8. */
export function createDecoder(label: string | undefined, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(label, { fatal })
  } catch {
    return new TextDecoder('utf-8', { fatal })
  }
}
