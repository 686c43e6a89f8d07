import {
  CATEGORIES,
  type Expense,
  type ExpenseFields,
  type ExpensePage,
  type ExpenseQuery,
} from '../expense'
import type { Db } from './database'
import { toSearchText } from './search-text'

export interface ExpenseTable {
  list(query: Required<ExpenseQuery>): ExpensePage
  get(id: number): Expense | undefined
  add(fields: ExpenseFields): Expense
  update(expense: Expense): Expense
  remove(id: number): void
}

const COLUMNS = 'id, name, amount_cents / 100.0 AS amount, spent_on AS spentOn, category'
// instr, unlike LIKE, gives "%" and "_" no meaning.
const MATCHES = 'FROM expenses WHERE instr(search_name, :search) > 0'

const toRow = ({ name, amount, spentOn, category }: ExpenseFields): Record<string, unknown> => ({
  name,
  searchName: toSearchText(name),
  cents: Math.round(amount * 100),
  spentOn,
  category,
})

export function createExpenseTable(db: Db): ExpenseTable {
  const query = <Row>(sql: string, values: object): Row[] => db.prepare(sql).all(values) as Row[]
  const get = (id: number): Expense | undefined =>
    query<Expense>(`SELECT ${COLUMNS} FROM expenses WHERE id = :id`, { id })[0]

  return {
    get,

    list({ search: text, page: asked, pageSize }) {
      const search = toSearchText(text)
      const groups = query<{ category: string; count: number; total: number }>(
        `SELECT category, count(*) AS count, sum(amount_cents) / 100.0 AS total ${MATCHES} GROUP BY category`,
        { search },
      )
      const count = groups.reduce((sum, group) => sum + group.count, 0)
      const pageCount = Math.max(1, Math.ceil(count / pageSize))
      const page = Math.min(asked, pageCount)
      const items = query<Expense>(
        `SELECT ${COLUMNS} ${MATCHES} ORDER BY spent_on DESC, id DESC LIMIT :pageSize OFFSET :skip`,
        { search, pageSize, skip: (page - 1) * pageSize },
      )
      const totals = Object.fromEntries(
        CATEGORIES.map((name) => [
          name,
          groups.find(({ category }) => category === name)?.total ?? 0,
        ]),
      ) as ExpensePage['totals']
      return { items, count, page, pageCount, totals }
    },

    add(fields) {
      const { lastInsertRowid } = db
        .prepare(
          `INSERT INTO expenses (name, search_name, amount_cents, spent_on, category)
           VALUES (:name, :searchName, :cents, :spentOn, :category)`,
        )
        .run(toRow(fields))
      return get(Number(lastInsertRowid))!
    },

    update({ id, ...fields }) {
      db.prepare(
        `UPDATE expenses SET name = :name, search_name = :searchName, amount_cents = :cents,
           spent_on = :spentOn, category = :category WHERE id = :id`,
      ).run({ id, ...toRow(fields) })
      return get(id)!
    },

    remove(id) {
      db.prepare('DELETE FROM expenses WHERE id = :id').run({ id })
    },
  }
}
