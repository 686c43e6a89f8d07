import { CommandError } from '../command-error'

/** The text of a UTF-8 or UTF-16 file, without a byte-order mark and with `\n` for line ends. */
export function decode(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes)
  if (encoding === 'utf-32') throw new CommandError(`${file}: This is UTF-32. Save it as UTF-8.`)
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')
  } catch {
    const [valid = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1)
    const line = valid.split('\n').length
    throw new CommandError(
      `${file}:${line}: This is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`,
    )
  }
}

/** Without a byte-order mark, the zero bytes around the first (ASCII) character decide. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4)
  if (/^(0000|fffe0000|..000000)/.test(start)) return 'utf-32'
  if (/^(feff|00)/.test(start)) return 'utf-16be'
  if (/^(fffe|..00)/.test(start)) return 'utf-16le'
  return 'utf-8'
}
