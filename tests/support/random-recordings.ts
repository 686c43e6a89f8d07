import { createRequestMiddleware } from '@redux-courier/middleware'
import { createDevtools } from '@redux-courier/middleware/devtools'
import fc from 'fast-check'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { vi } from 'vitest'

const fail = () => {
  throw new Error('no')
}

/** What a request may do besides the ordinary. */
const QUIRKS = {
  none: {},
  retry: { retry: { limit: 2, delay: () => 5, methods: ['GET', 'POST'] } },
  timeout: { timeout: 30 },
  'timeout and retry': { timeout: 30, retry: { limit: 1, delay: () => 5 } },
  'bad headers': { headers: fail },
  'late bad headers': { headers: () => new Promise((_, reject) => setTimeout(reject, 15, 'no')) },
  'bad path': { url: '/a/:id', path: {} },
  'bad transform': { transform: fail },
  transform: { transform: (data) => [data] },
  'too large': { maxBytes: 2 },
  refuses: { ok: () => false },
  accepts: { ok: () => true },
  renamed: { types: { started: 'BEGUN', success: 'DONE', failure: 'FAILED' } },
  sensitive: { sensitive: true, params: { q: 'mine' } },
}

const RESPONSES = {
  data: (data) => Response.json(data),
  text: () => new Response("it's `text` ${1}\n"),
  empty: () => new Response(null, { status: 204 }),
  html: () => new Response('<!doctype html>'),
  404: (data) => Response.json(data, { status: 404 }),
  503: () => new Response('busy', { status: 503 }),
  broken: () => Promise.reject(new TypeError('fetch failed')),
}

const send = fc.record({
  do: fc.constant('send'),
  type: fc.constantFrom('A', 'B'),
  url: fc.constantFrom('/a', '/a?q=1', '/a?q=2', "/b/it's 費"),
  method: fc.constantFrom('GET', 'POST'),
  concurrency: fc.constantFrom('parallel', 'latest', 'queue', 'queue', 'dedupe'),
  quirk: fc.constantFrom(...Object.keys(QUIRKS)),
  isRun: fc.constantFrom(false, false, false, true),
  arg: fc.constantFrom(undefined, 1, { a: ['b'] }),
})
const answer = fc.record({
  do: fc.constant('answer'),
  index: fc.nat(),
  response: fc.constantFrom('data', 'data', ...Object.keys(RESPONSES)),
  data: fc.jsonValue({ maxDepth: 2 }),
})
const move = fc.oneof(
  { weight: 5, arbitrary: send },
  { weight: 4, arbitrary: answer },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('abort'), index: fc.nat() }) },
  { weight: 2, arbitrary: fc.record({ do: fc.constant('wait') }) },
)

/** What a user and a server do. A move with `isSameTick` is followed by the next in the same tick. */
export const scripts = (maxLength: number) =>
  fc
    .tuple(send, fc.array(fc.tuple(move, fc.boolean()), { minLength: 3, maxLength, size: 'max' }))
    .map(([first, rest]) => [first, ...rest.map(([next, isSameTick]) => ({ ...next, isSameTick }))])

/** Runs a script under fake timers, answers what is left, and returns the devtools. */
export async function record(script) {
  const devtools = createDevtools()
  const waiting = []
  const handles = []
  const wait = () => new Promise((resolve) => waiting.push(resolve))
  async function run() {
    const response = await wait()
    const data = await response.text()
    if (data.startsWith('<')) fail()
    if (!response.ok) throw { response: { status: response.status, data } }
    return data || undefined
  }
  const middleware = createRequestMiddleware({
    baseUrl: 'https://api.example.test',
    fetch: wait,
    plugins: [devtools.plugin],
  })
  const { dispatch } = createStore(() => null, applyMiddleware(middleware))

  for (const {
    type,
    url,
    method,
    concurrency,
    quirk,
    arg,
    index,
    response,
    data,
    ...step
  } of script) {
    if (step.do === 'send') {
      const body = method === 'POST' ? { arg } : undefined
      const request = { url, method, concurrency, body, ...QUIRKS[quirk] }
      const { timeout, retry, transform, types, sensitive } = request
      const asRun = { run, concurrency, timeout, retry, transform, types, sensitive }
      handles.push(
        dispatch({ type, payload: arg, meta: { request: step.isRun ? asRun : request } }),
      )
    }
    if (step.do === 'answer')
      waiting.splice(index % waiting.length, 1)[0]?.(RESPONSES[response](data))
    if (step.do === 'abort') handles[index % handles.length].abort()
    if (!step.isSameTick) await vi.advanceTimersByTimeAsync(step.do === 'wait' ? 20 : 0)
  }
  while (devtools.records().some(({ outcome }) => outcome === 'pending')) {
    await vi.advanceTimersByTimeAsync(20)
    waiting.pop()?.(RESPONSES.data('late'))
  }
  return devtools
}
