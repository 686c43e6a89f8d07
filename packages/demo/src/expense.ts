/* What the server and its clients agree on. */

export const CATEGORIES = ['food', 'travel', 'housing', 'leisure', 'other'] as const

export type Category = (typeof CATEGORIES)[number]

export interface Expense {
  id: number
  name: string
  /** In whole currency units, with at most two decimals. */
  amount: number
  /** A calendar day, as YYYY-MM-DD. */
  spentOn: string
  category: Category
}

export type ExpenseFields = Omit<Expense, 'id'>

/** An expense as a person types it, before it is validated. */
export type ExpenseDraft = Record<keyof ExpenseFields, string>

export interface ExpenseQuery {
  search?: string
  page?: number
  pageSize?: number
}

export interface ExpensePage {
  items: Expense[]
  /** How many expenses match, on all pages. */
  count: number
  page: number
  pageCount: number
  /** What the matches add up to, on all pages. */
  totals: Record<Category, number>
}

/** The body of every response that is not OK. */
export interface Problem {
  message: string
  fields?: Record<string, string>
}

/** On the responses of `/api/live`: a number that rises with every write. */
export const REVISION_HEADER = 'x-revision'

/** How many expenses `POST /api/live/samples` adds. */
export const SAMPLE_BATCH = 200

export const MAX_RECEIPT_BYTES = 5_000_000

export interface Receipt {
  expenseId: number
  name: string
  size: number
}

export interface Tokens {
  accessToken: string
  /** It can be used once. */
  refreshToken: string
  /** Seconds that the access token lasts. */
  expiresIn: number
}
