import { z } from 'zod'
import { CATEGORIES } from '../expense'

const AMOUNT = 'Enter an amount such as 12.50, with a point and at most two decimals.'
// Control characters, and halves of a surrogate pair.
const PRINTABLE = /^[^\p{Cc}\p{Cs}]*$/u

export const printableName = (maxLength: number): z.ZodString =>
  z
    .string('Enter a name.')
    .trim()
    .min(1, 'Enter a name.')
    .max(maxLength, `Use at most ${maxLength} characters.`)
    .regex(PRINTABLE, 'Use one line of printable text.')

export const expenseSchema = z.strictObject({
  // Clients may send back what they got. The URL says which expense is meant.
  id: z.unknown().optional(),
  name: printableName(120),
  amount: z
    .union([z.number(), z.string()], AMOUNT)
    .transform((amount) => String(amount).trim())
    .pipe(z.string().regex(/^-?(\d+(\.\d{0,2})?|\.\d{1,2})$/, AMOUNT))
    .transform(Number)
    .pipe(
      z.number().positive('Enter an amount above zero.').max(1e9, 'Enter at most one billion.'),
    ),
  spentOn: z.iso.date('Enter a real date as YYYY-MM-DD.'),
  category: z.enum(CATEGORIES, `Choose one of ${CATEGORIES.join(', ')}.`),
})

const wholeNumber = (max: number): z.ZodNumber => {
  const message = `Use a whole number from 1 to ${max}.`
  return z.coerce.number(message).int(message).min(1, message).max(max, message) as z.ZodNumber
}

export const querySchema = z.object({
  search: z
    .string('Give one search text.')
    .trim()
    .regex(PRINTABLE, 'Use printable text.')
    .default(''),
  page: wholeNumber(1_000_000).default(1),
  pageSize: wholeNumber(100).default(10),
})
