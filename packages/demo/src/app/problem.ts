import type { Problem } from '../expense'

/** The payload of a FAILURE action. */
export interface Failure {
  kind: string
  status?: number
  body?: unknown
}

const MESSAGES: Record<string, string> = {
  network: 'The connection to the server broke.',
  timeout: 'The server took too long to answer.',
  aborted: 'The request was cancelled.',
}

/** A failure in words for the page. The server's own come first. */
export function toProblem({ kind, status, body }: Failure): Problem {
  if (kind !== 'http') return { message: MESSAGES[kind] ?? 'The reply could not be read.' }
  const { message, fields } = Object(body) as Partial<Problem>
  return {
    message: typeof message === 'string' ? message : `The server answered ${status}.`,
    fields,
  }
}
