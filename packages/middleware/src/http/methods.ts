import type { HttpRequest } from './http-request'

const READING_METHODS = ['GET', 'HEAD', 'OPTIONS']
const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE']

export const isReadingMethod = (method: string): boolean => READING_METHODS.includes(method)

/** Whether sending it twice does no more than sending it once. */
export function isIdempotent(
  { init }: HttpRequest,
  methods: readonly string[] = IDEMPOTENT_METHODS,
): boolean {
  return (
    init.headers.has('idempotency-key') ||
    methods.some((name) => name.toUpperCase() === init.method)
  )
}
