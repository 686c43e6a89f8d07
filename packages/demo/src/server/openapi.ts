/* The OpenAPI document of the expense API. Its request types come from the validation schemas. */
import { z } from 'zod'
import { CATEGORIES, type Expense, type ExpensePage, type Problem } from '../expense'
import { expenseSchema, querySchema } from '../schemas'

const category = z.enum(CATEGORIES)
const draft = expenseSchema.omit({ id: true })

const expense = z.object({
  id: z.int(),
  ...draft.shape,
  amount: z.number().positive(),
  category,
}) satisfies z.ZodType<Expense>

const page = z.object({
  items: z.array(expense),
  count: z.int(),
  page: z.int(),
  pageCount: z.int(),
  totals: z.record(category, z.number()),
}) satisfies z.ZodType<ExpensePage>

const problem = z.object({
  message: z.string(),
  fields: z.record(z.string(), z.string()).optional(),
}) satisfies z.ZodType<Problem>

const SCHEMAS = {
  Category: category,
  Expense: expense,
  ExpenseDraft: draft,
  ExpenseEdit: draft.partial(),
  ExpensePage: page,
  Problem: problem,
}

const refTo = (name: string): string => `#/components/schemas/${name}`

function componentSchemas(): object {
  const registry = z.registry<{ id: string }>()
  for (const [id, schema] of Object.entries(SCHEMAS)) registry.add(schema, { id })
  const { schemas } = z.toJSONSchema(registry, { io: 'input', uri: refTo })
  // Zod makes each schema a document of its own, but here they are parts of one document.
  for (const schema of Object.values(schemas)) {
    delete schema.$id
    delete schema.$schema
  }
  return schemas
}

function queryParameters(): object[] {
  const { properties = {}, required = [] } = z.toJSONSchema(querySchema, { io: 'input' })
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: 'query',
    required: required.includes(name),
    schema,
  }))
}

const json = (description: string, name: keyof typeof SCHEMAS): object => ({
  description,
  content: { 'application/json': { schema: { $ref: refTo(name) } } },
})

const operation = (operationId: string, summary: string, responses: object): object => ({
  operationId,
  summary,
  tags: ['expenses'],
  responses: { ...responses, default: json('What went wrong.', 'Problem') },
})

const taking = (name: keyof typeof SCHEMAS): object => ({
  requestBody: { required: true, ...json('The fields to save.', name) },
})

const saved = json('The expense as it is stored.', 'Expense')

export const openApiDocument = {
  openapi: '3.1.0',
  info: { title: 'the Redux Courier demo', version: '1' },
  servers: [{ url: '/api' }],
  paths: {
    '/expenses': {
      get: {
        ...operation('listExpenses', 'Lists a page of expenses.', {
          200: json('The page.', 'ExpensePage'),
        }),
        parameters: queryParameters(),
      },
      post: {
        ...operation('addExpense', 'Adds an expense.', { 201: saved }),
        ...taking('ExpenseDraft'),
      },
    },
    '/expenses/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
      get: operation('getExpense', 'Reads an expense.', { 200: saved }),
      put: {
        ...operation('replaceExpense', 'Replaces every field of an expense.', { 200: saved }),
        ...taking('ExpenseDraft'),
      },
      patch: {
        ...operation('editExpense', 'Changes some fields of an expense.', { 200: saved }),
        ...taking('ExpenseEdit'),
      },
      delete: operation('deleteExpense', 'Deletes an expense.', {
        204: { description: 'It is gone.' },
      }),
    },
  },
  components: { schemas: componentSchemas() },
}
