/** Adds how to fix a problem. Production builds pass `false`, so that bundlers drop the string. */
export const withAdvice = (problem: string, advice?: string | false): string =>
  advice ? `${problem}; ${advice}` : problem

/** The error for a value that cannot be sent. It never quotes the value, which may be secret. */
export function unsendable(
  option: 'path' | 'params' | 'body' | 'headers',
  field: string,
  problem: string,
  advice?: string | false,
): Error {
  const place = field ? `${field} in ${option}` : option
  return new Error(`no valid value for ${place}: ${withAdvice(problem, advice)}`)
}
