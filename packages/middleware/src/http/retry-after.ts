import type { ReplyHead } from './outcome'

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'

/**
 * The milliseconds that a response asks the client to wait, if it does. A date is counted from the
 * response's own `Date`, since the two clocks may differ.
 */
export function readRetryAfter(headers: ReplyHead['headers'] | undefined): number | undefined {
  const value = headers?.['retry-after']?.trim()
  if (!value) return undefined
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
  const until = parseHttpDate(value)
  if (until === undefined) return undefined
  const wait = until - (parseHttpDate(headers?.date ?? '') ?? Date.now())
  return wait >= 0 ? wait : undefined
}

/** The three forms of RFC 9110, all in GMT. `Date.parse` reads one as local time, and much else too. */
function parseHttpDate(text: string): number | undefined {
  // The form of C's asctime has its parts in another order.
  const usual = text.replace(/^(\w+) (\w+) +(\d+) (\S+) (\d+)$/, '$1, $3 $2 $5 $4 GMT')
  const [, day, monthName = '', year = '', hour, minute, second] =
    /^\w+, (\d\d?)[ -](\w{3})[ -](\d{4}|\d\d) (\d\d):(\d\d):(\d\d) (?:GMT|UTC|\+0000)$/.exec(
      usual,
    ) ?? []
  const month = MONTHS.split(' ').indexOf(monthName.toLowerCase())
  if (month < 0) return undefined
  return Date.UTC(
    toFullYear(year),
    month,
    Number(day),
    Number(hour),
    Number(minute),
    Number(second),
  )
}

/** Two digits mean the latest such year that is at most 50 years ahead. */
function toFullYear(digits: string): number {
  if (digits.length > 2) return Number(digits)
  const latest = new Date().getUTCFullYear() + 50
  return latest - ((latest - Number(digits)) % 100)
}
