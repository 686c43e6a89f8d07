import { SAMPLE_BATCH, type Category } from '../expense'
import type { Db } from './database'
import { createExpenseTable, type ExpenseTable } from './expense-table'

const SAMPLES: [name: string, amount: number, category: Category][] = [
  ['Lunch with the team', 18.5, 'food'],
  ['Train to the coast', 42, 'travel'],
  ['Rent', 950, 'housing'],
  ['Cinema tickets', 24, 'leisure'],
  ['Groceries', 63.27, 'food'],
  ['Taxi from the airport', 37.8, 'travel'],
  ['Electricity', 71.04, 'housing'],
  ['Coffee beans', 14.9, 'food'],
  ['Laptop sleeve', 29, 'other'],
  ['Climbing day pass', 16, 'leisure'],
  ['Café crème', 3.2, 'food'],
  ['Tram pass', 49, 'travel'],
  ['Internet', 34.99, 'housing'],
  ['Birthday present', 45, 'other'],
  ['Concert', 58, 'leisure'],
  ['Farmers’ market', 21.6, 'food'],
  ['Bike repair', 32.5, 'travel'],
  ['Laundry', 9, 'housing'],
  ['Paperback', 11.99, 'leisure'],
  ['Pharmacy', 8.45, 'other'],
  ['Noodles', 12.8, 'food'],
  ['Ferry', 19, 'travel'],
  ['Museum', 15, 'leisure'],
]

const DAY = 24 * 60 * 60 * 1000

const daysAgo = (days: number): string =>
  new Date(Date.now() - days * DAY).toISOString().slice(0, 10)

/** Fills a new database with one sample a day, counting back from yesterday. */
export function seed(db: Db): void {
  const expenses = createExpenseTable(db)
  SAMPLES.forEach(([name, amount, category], index) => {
    expenses.add({ name, amount, category, spentOn: daysAgo(index + 1) })
  })
}

/** Adds enough numbered samples to scroll through. They are dated before the first samples. */
export function addSamples(expenses: ExpenseTable): void {
  const { count } = expenses.list({ search: '', page: 1, pageSize: 1 })
  for (let index = 0; index < SAMPLE_BATCH; index++) {
    const [name, amount, category] = SAMPLES[index % SAMPLES.length]!
    const spentOn = daysAgo(SAMPLES.length + index + 1)
    expenses.add({ name: `${name} #${count + index + 1}`, amount, category, spentOn })
  }
}
