/* Converts between an expense and the text in the form's inputs. */
import type { Expense, ExpenseDraft, ExpenseFields, Problem } from '../../expense'
import { editSchema, toProblemOfFields } from '../../schemas'
import { today } from '../format'

export const emptyDraft = (): ExpenseDraft => ({
  name: '',
  amount: '',
  spentOn: today(),
  category: 'food',
})

export const toDraft = ({ name, amount, spentOn, category }: Expense): ExpenseDraft => ({
  name,
  amount: amount.toFixed(2),
  spentOn,
  category,
})

const changesFrom = <Fields extends object>(before: Fields, after: Fields): Partial<Fields> =>
  Object.fromEntries(
    Object.entries(after).filter(([name, value]) => value !== before[name as keyof Fields]),
  ) as Partial<Fields>

/** Validates a draft. For an edit, it checks and returns only what differs from `original`. */
export function parseDraft(
  draft: ExpenseDraft,
  original?: Expense,
): { fields: Partial<ExpenseFields> } | { problem: Problem } {
  const { data, error } = editSchema.safeParse(
    original ? changesFrom(toDraft(original), draft) : draft,
  )
  if (error) return { problem: toProblemOfFields(error) }
  const { id, ...fields } = data
  return { fields: original ? changesFrom<Partial<ExpenseFields>>(original, fields) : fields }
}
