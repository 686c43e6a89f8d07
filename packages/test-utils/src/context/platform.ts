import { createRequire } from 'node:module'
import { URL as NodeUrl } from 'node:url'
import { transferableAbortController } from 'node:util'
import { runInThisContext } from 'node:vm'

/** Node's own globals. Under Jest, `globalThis` is a sandbox with a copy of `process`. */
export const nodeGlobals = runInThisContext('globalThis') as typeof globalThis

/** jsdom has a class of its own, whose signals Node's `Request` refuses. */
export const NodeAbortController = transferableAbortController()
  .constructor as typeof AbortController

export const NodeAbortSignal = new NodeAbortController().signal.constructor

/** The `URL` of Jest 29's jsdom lacks this. */
export const canParseUrl = (url: string, base?: string): boolean => NodeUrl.canParse(url, base)

/** Whether this is Node's own `fetch`, and not a stub or a polyfill. */
export const isNodeFetch = (fetch: unknown): boolean =>
  /deps\/undici|lazyUndici|fetchImpl/.test(String(fetch))

/** Loads a package on demand, as the test's own code would get it. */
export const load = createRequire(typeof __filename === 'string' ? __filename : import.meta.url)

const WEB_GLOBALS = `fetch Request Response Headers ReadableStream WritableStream TransformStream
  CompressionStream DecompressionStream TextEncoder TextDecoder TextEncoderStream TextDecoderStream
  structuredClone`

/** Jest's jsdom hides Node's `fetch` and related globals, which nock needs as it loads. */
export function addMissingWebGlobals(): void {
  for (const name of WEB_GLOBALS.split(/\s+/)) {
    if (!Reflect.get(globalThis, name))
      Reflect.set(globalThis, name, Reflect.get(nodeGlobals, name))
  }
}
