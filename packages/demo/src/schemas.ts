/* The rules for input. The server enforces them, and the page checks them before it sends. */
import { z } from 'zod'
import { AMOUNT_ADVICE, parseAmount } from './amount'
import { CATEGORIES, type Problem } from './expense'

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
    .union([z.number(), z.string()], AMOUNT_ADVICE)
    .transform((input, context) => {
      const parsed = parseAmount(String(input))
      if ('amount' in parsed) return parsed.amount
      context.addIssue(parsed.message)
      return z.NEVER
    })
    .pipe(
      z.number().positive('Enter an amount above zero.').max(1e9, 'Enter at most one billion.'),
    ),
  spentOn: z.iso
    .date('Enter a real date as YYYY-MM-DD.')
    // A date input turns the year 26 into 0026.
    .refine((day) => day >= '1900', 'Enter a year from 1900 on, with all four digits.'),
  category: z.enum(CATEGORIES, `Choose one of ${CATEGORIES.join(', ')}.`),
})

/** An edit has only the fields that it changes. */
export const editSchema = expenseSchema.partial()

export const MAX_PAGE = 1_000_000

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
  page: wholeNumber(MAX_PAGE).default(1),
  pageSize: wholeNumber(100).default(10),
})

/** Returns the first message for each invalid field. */
export function toProblemOfFields({ issues }: z.ZodError): Problem {
  const messages = issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => [key, 'There is no such field.'])
      : [[String(issue.path[0]), issue.message]],
  )
  return {
    message: 'Some fields need another look.',
    fields: Object.fromEntries(messages.reverse()),
  }
}
