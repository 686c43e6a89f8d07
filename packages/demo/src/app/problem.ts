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

/** Turns a failure into a message for the page. It prefers the server's own message. */
export function toProblem({ kind, status, body }: Failure): Problem {
  if (kind !== 'http') return { message: MESSAGES[kind] ?? 'The response could not be read.' }
  const { message, fields } = Object(body) as Partial<Problem>
  return {
    message: typeof message === 'string' ? message : `The server answered ${status}.`,
    fields,
  }
}

/** Whether the server has answered that it did not apply the request. */
export const isRefusal = ({ kind, status = 0 }: Failure): boolean =>
  kind === 'http' && status >= 400 && status < 500
