/* V8's structured stack traces, which do not depend on source maps or on `Error.stackTraceLimit`. */

type AnyFunction = (...args: never[]) => unknown

/** Enough for our wrappers of `setTimeout`, a spy on it, the executor, `new Promise` and its caller. */
const FRAMES = 6

function callersOf(callee: AnyFunction): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  const trace: { stack?: NodeJS.CallSite[] } = {}
  Object.assign(Error, {
    prepareStackTrace: (_: Error, sites: unknown) => sites,
    stackTraceLimit: FRAMES,
  })
  try {
    Error.captureStackTrace(trace, callee)
    return trace.stack ?? []
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}

/**
 * Says who wrote the `new Promise` whose executor is calling `callee`, which must be running.
 * Returns `undefined` if no executor is calling it.
 */
export function authorOfEnclosingPromise(callee: AnyFunction): 'app' | 'library' | undefined {
  const sites = callersOf(callee)
  const index = sites.findIndex(
    (site) => site.isConstructor() && site.getFunctionName() === 'Promise',
  )
  const author = index >= 0 && sites[index + 1]
  if (!author) return undefined
  return /[\\/]node_modules[\\/]/.test(author.getFileName() ?? '') ? 'library' : 'app'
}
