/* The line that set a timer. This is for messages only, and no verdict depends on it. */
import { dirname, isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Enough to get past our wrappers and a debouncing library. Each further frame costs time. */
const FRAMES = 12
const FRAME = /^\s*at (?:async )?(?:.*? \()?(.+?):(\d+):\d+\)?$/gm
const PACKAGE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/

/** Returns a function that gives, say, `at src/search.ts:12`. It gives `''` if nothing is known. */
export function captureOrigin(): () => string {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = FRAMES
  // The runner applies its source maps only when `stack` is read, which is the slow part.
  const trace = new Error()
  Error.stackTraceLimit = stackTraceLimit
  let origin: string | undefined
  return () => (origin ??= describeOrigin(String(trace.stack)))
}

function describeOrigin(stack: string): string {
  const frames = [...stack.matchAll(FRAME)]
    .map(([, file = '', line]) => ({
      file: file.startsWith('file:') ? fileURLToPath(file) : file,
      line,
    }))
    .filter(({ file }) => isAbsolute(file))
  // The first frame is in this file, which is two levels below the root of the source or the build.
  const ownRoot = dirname(dirname(frames[0]?.file ?? ''))
  const callers = frames.filter(({ file }) => !file.startsWith(ownRoot))
  const library = PACKAGE.exec(callers[0]?.file ?? '')?.[1]
  const app = callers.find(({ file }) => !PACKAGE.test(file))
  const line = app && `${relative(process.cwd(), app.file)}:${app.line}`
  if (!library) return line ? `at ${line}` : ''
  return line ? `by ${library}, called from ${line}` : `by ${library}`
}
