/** By their first two bytes. */
const BYTE_ORDER_MARKS: Record<number, string> = {
  0xefbb: 'utf-8',
  0xfffe: 'utf-16',
  0xfeff: 'utf-16be',
}

/**
 * The `charset` option wins, then a byte-order mark, then the reply's label, then UTF-8.
 * With `fatal`, it throws for bytes that don't fit.
 */
export function decode(
  bytes: Uint8Array,
  contentType: string,
  charset: string | undefined,
  fatal: boolean,
): string {
  const label =
    charset ??
    BYTE_ORDER_MARKS[bytes[0]! * 256 + bytes[1]!] ??
    /charset="?([\w-]+)/i.exec(contentType)?.[1]
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(label, { fatal })
  } catch {
    decoder = new TextDecoder('utf-8', { fatal })
  }
  // Outside streaming mode, Node 20 and 22 read windows-1252 as Latin-1 and garble "€".
  const stream = decoder.encoding !== 'utf-8'
  return decoder.decode(bytes, { stream }) + (stream ? decoder.decode() : '')
}
