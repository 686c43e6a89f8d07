import type { SentRequest } from '../record'

/** Within single quotes a POSIX shell gives no character a meaning. */
const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`

export function toCurl({ method, url, headers, body, fields, fidelity }: SentRequest): string {
  // An argument cannot hold a NUL.
  const hasBody = body !== undefined && fidelity !== 'omitted' && !body.includes('\0')
  const isWhole = fidelity === 'whole' && (hasBody || body === undefined)
  const lines = [
    // Without --globoff, curl would expand the brackets and braces of a URL.
    `curl --globoff ${method === 'HEAD' ? '--head' : `--request ${quote(method)}`} --url ${quote(url)}`,
    ...Object.entries(headers).map(
      ([name, value]) => `--header ${quote(value ? `${name}: ${value}` : `${name};`)}`,
    ),
    // Unlike --data and --form, these two never read a file whose name follows an "@".
    ...(hasBody ? [`--data-raw ${quote(body)}`] : []),
    ...(fields ?? []).map(({ name, value, isFile }) =>
      isFile
        ? `--form ${quote(`${name.replaceAll('=', '%3D')}=@FILE`)}`
        : `--form-string ${quote(`${name.replaceAll('=', '%3D')}=${value}`)}`,
    ),
  ]
  return `${isWhole ? '' : '# The body was not recorded in full.\n'}${lines.join(' \\\n  ')}`
}
