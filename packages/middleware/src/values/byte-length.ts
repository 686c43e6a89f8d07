const BEYOND_ASCII = /[\u0080-\uffff]/

/** The size of a string in UTF-8. Not every platform has `TextEncoder`. */
export function byteLength(text: string): number {
  if (!BEYOND_ASCII.test(text)) return text.length
  let size = 0
  for (const character of text) {
    const code = character.codePointAt(0)!
    size += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4
  }
  return size
}
