/** The error for a value that cannot be sent as it is. It never quotes the value, which may be secret. */
export function unsendable(
  option: 'path' | 'params' | 'body' | 'headers',
  field: string,
  problem: string,
): Error {
  return new Error(`no valid value for ${field ? `${field} in ` : ''}${option}: ${problem}`)
}
