/* The one list of the core's options. The compiler keeps it in step with the spec and the rules. */
import type { HttpOptions, LifecycleOptions } from './spec'

/** Whether an option needs a `url`, and whether the middleware can set it for every request. */
export interface OptionFacts {
  needsHttp?: true
  hasDefault?: true
}

const ANY = {} as const
const ANY_WITH_DEFAULT = { hasDefault: true } as const
const HTTP = { needsHttp: true } as const
const HTTP_WITH_DEFAULT = { needsHttp: true, hasDefault: true } as const

export const OPTIONS = {
  url: HTTP,
  run: ANY,
  method: ANY,
  path: HTTP,
  params: HTTP_WITH_DEFAULT,
  encodeParams: HTTP_WITH_DEFAULT,
  body: HTTP,
  headers: HTTP_WITH_DEFAULT,
  credentials: HTTP_WITH_DEFAULT,
  init: HTTP_WITH_DEFAULT,
  fetch: HTTP_WITH_DEFAULT,
  timeout: ANY_WITH_DEFAULT,
  retry: ANY_WITH_DEFAULT,
  concurrency: ANY,
  key: ANY,
  condition: ANY,
  signal: ANY,
  responseType: HTTP,
  charset: HTTP_WITH_DEFAULT,
  parseJson: HTTP_WITH_DEFAULT,
  maxBytes: HTTP_WITH_DEFAULT,
  ok: HTTP_WITH_DEFAULT,
  schema: ANY,
  transform: ANY,
  sensitive: ANY,
  types: ANY,
} satisfies Record<keyof HttpOptions | keyof LifecycleOptions | 'url' | 'run', OptionFacts>

export type OptionName = keyof typeof OPTIONS

/** The options that the middleware can set for every request. */
export type DefaultName = {
  [Name in OptionName]: (typeof OPTIONS)[Name] extends { hasDefault: true } ? Name : never
}[OptionName]

export const optionsThat = (fact: keyof OptionFacts): string[] =>
  Object.entries<OptionFacts>(OPTIONS)
    .filter(([, facts]) => facts[fact])
    .map(([name]) => name)
