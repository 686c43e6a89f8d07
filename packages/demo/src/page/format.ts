const amounts = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 })

export const formatAmount = (amount: number): string => amounts.format(amount)

const days = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' })

/** Formats a YYYY-MM-DD day. Text that is no date, as an old outbox may hold, is left as it is. */
export const formatDay = (day: string): string =>
  Number.isNaN(Date.parse(day)) ? day : days.format(new Date(day))

/** The user's own calendar day, as YYYY-MM-DD. */
export function today(): string {
  const now = new Date()
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}
