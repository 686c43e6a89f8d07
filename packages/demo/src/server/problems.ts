import type { ErrorRequestHandler } from 'express'
import type { z } from 'zod'
import type { Problem } from '../expense'
import { toProblemOfFields } from '../schemas'

/** Thrown by a route to answer with a status and a `Problem`. */
export class HttpProblem extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly fields?: Problem['fields'],
  ) {
    super(message)
  }
}

/** Returns the parsed input, or throws a problem with a message for each bad field. */
export function parseOrThrow<Output>(
  schema: z.ZodType<Output>,
  input: unknown,
  status: number,
): Output {
  const { data, error } = schema.safeParse(input)
  if (!error) return data
  const { message, fields } = toProblemOfFields(error)
  throw new HttpProblem(status, message, fields)
}

interface Thrown extends Error, Partial<Pick<HttpProblem, 'status' | 'fields'>> {
  /** Set by Express's body parsers. */
  type?: string
  limit?: number
}

/** Answers every error as JSON. */
export const sendProblem: ErrorRequestHandler = (error: Thrown, _request, response, next) => {
  if (response.headersSent) return next(error)
  if (!error.status) console.error(error)
  const problem: Problem = { message: explain(error), fields: error.fields }
  response.status(error.status ?? 500).json(problem)
}

function explain({ status, type, limit = 0, message }: Thrown): string {
  if (type === 'entity.parse.failed') return 'The body is not a valid JSON object.'
  if (type === 'entity.too.large') {
    return `The body is over the limit of ${limit < 1e6 ? `${limit / 1e3} kB` : `${limit / 1e6} MB`}.`
  }
  return status ? message : 'Something went wrong on the server.'
}
