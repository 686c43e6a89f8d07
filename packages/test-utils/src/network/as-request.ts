/* `asRequest`, and the process-wide hook through which a harness or another tool sees its calls. */
import { intercept } from '../context/patch'
import { quote, redactText } from '../messages/redact'

/** One call of a function that `asRequest` has wrapped. */
export interface Call {
  name: string
  args: readonly unknown[]
}

/** Returns what the app gets. `proceed` calls the next interceptor, or else the function itself. */
export type CallInterceptor = (call: Call, proceed: () => unknown) => unknown

/** Registered, so that every entry and build of this package shares one list. */
const INTERCEPTORS = Symbol.for('@redux-courier/test-utils/call-interceptors')

const MAX_ARGUMENTS_LENGTH = 60

const interceptors = (): CallInterceptor[] =>
  ((globalThis as { [INTERCEPTORS]?: CallInterceptor[] })[INTERCEPTORS] ??= [])

/** Sees every call from now on, after the interceptors added earlier. Returns its remover. */
export function interceptCalls(interceptor: CallInterceptor): () => void {
  const list = interceptors()
  list.push(interceptor)
  return () => {
    if (list.includes(interceptor)) list.splice(list.indexOf(interceptor), 1)
  }
}

/**
 * Makes each call of an async function a request: a mocked module, an SDK method, an axios adapter.
 * A harness lists it and waits for it, and `exploreOrders` reorders it and rejects it with faults.
 * Outside a harness, the result just calls `fn`.
 *
 * @example
 * vi.mock('./api', () => ({ getUser: asRequest('getUser', async (id) => ({ id })) }))
 * axios.defaults.adapter = asRequest('axios', new MockAdapter(axios).adapter())
 */
export function asRequest<Fn extends (...args: never[]) => PromiseLike<unknown>>(
  name: string,
  fn: Fn,
): Fn {
  if (typeof name !== 'string' || !name || typeof fn !== 'function') {
    throw new TypeError(
      "asRequest takes a name and an async function, such as asRequest('getUser', getUser).",
    )
  }
  return intercept(fn, (args, proceed) => {
    const chain = interceptors().reduceRight<() => unknown>(
      (next, interceptor) => () => interceptor({ name, args }, next),
      () => proceed(...args),
    )
    return chain()
  })
}

/** Such as `getUser(7)`, or `axios(GET /users/7)` for the options of an HTTP client. */
export function describeCall({ name, args }: Call): string {
  const { method = 'GET', url, params } = Object(args[0]) as Record<string, unknown>
  const text =
    typeof url === 'string' && typeof method === 'string'
      ? `${method.toUpperCase()} ${redactText(url)}${params ? ` ${quote(params)}` : ''}`
      : args.map(quote).join(', ')
  const isLong = text.length > MAX_ARGUMENTS_LENGTH
  return `${name}(${isLong ? `${text.slice(0, MAX_ARGUMENTS_LENGTH)}…` : text})`
}
