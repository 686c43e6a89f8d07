import { createDevtools } from '@redux-courier/middleware/devtools'
import { createHarness } from '@redux-courier/test-utils/vitest'
import { expect, test } from 'vitest'
import { runTestFiles } from './support/run-test-files'

const REDUCER = `(state = { results: [] }, action) =>
  action.type === 'SEARCH_SUCCESS' ? { results: action.payload } : state`
const withReducer = (source) =>
  source.replace('createHarness({})', `createHarness({ reducer: ${REDUCER} })`)

const RESULTS = { a: ['apple', 'avocado'], ap: ['apple'] }

/** Records what `use` does with a search. Each of its responses arrives when `use` says so. */
async function recordSearch(use) {
  const devtools = createDevtools()
  const h = createHarness({ request: { plugins: [devtools.plugin] } })
  await use((q, spec?) => {
    const held = spec?.run ? undefined : h.hold('GET', '/search')
    const request = spec?.run ? spec : { url: '/search', params: { q }, ...spec }
    const handle = h.dispatch({ type: 'SEARCH', payload: q, meta: { request } })
    const answer = (body = RESULTS[q]) => Promise.all([held?.reply(200, body), handle])
    return { answer, abort: handle.abort, sent: held?.arrived }
  })
  expect(devtools.records().some(({ stale }) => stale)).toBe(false)
  await h.dispose()
  return devtools.toTest({ explore: true })
}

const inTurn = (specOf?) => async (search) => {
  for (const q of ['a', 'ap']) await search(q, specOf?.(q)).answer()
}

test('a search in which nothing went wrong exports a test that names the order that breaks it', async () => {
  const source = await recordSearch(inTurn())
  expect(source).not.toContain('expect(')
  const { found, fixed, unedited } = runTestFiles({
    found: withReducer(source),
    fixed: withReducer(await recordSearch(inTurn(() => ({ concurrency: 'latest' })))),
    unedited: source,
  })
  expect(found).toContain(
    'the response to GET /search?q=ap arrives before the response to GET /search?q=a arrives',
  )
  expect(found).toContain('state.results[1]')
  expect({ fixed, unedited }).toEqual({ fixed: 'passed', unedited: 'skipped' })
})

test('it finds the race between run requests, and between requests to one address', async () => {
  const results = runTestFiles({
    run: withReducer(await recordSearch(inTurn((q) => ({ run: async () => RESULTS[q] })))),
    same: withReducer(
      await recordSearch(async (search) => {
        for (const body of [['old'], ['new']]) await search('a').answer(body)
      }),
    ),
  })
  const race = expect.stringContaining('The two orders end in different states')
  expect(results).toEqual({ run: race, same: race })
})

test('it finds none where the app rules it out', async () => {
  const flows = {
    async superseded(search) {
      await search('a', { concurrency: 'latest' }).sent
      await search('ap', { concurrency: 'latest' }).answer()
    },
    queued: inTurn(() => ({ concurrency: 'queue' })),
    async 'aborted-by-hand'(search) {
      const old = search('a')
      await old.sent
      old.abort()
      await search('ap').answer()
    },
    async cancelled(search) {
      await search('ap').answer()
      const last = search('a')
      await last.sent
      last.abort()
    },
  }
  const sources = {}
  for (const [name, use] of Object.entries(flows))
    sources[name] = withReducer(await recordSearch(use))
  for (const [name, result] of Object.entries(runTestFiles(sources)))
    expect(result, sources[name]).toBe('passed')
})

test('a bad option is explained', () => {
  expect(() => createDevtools().toTest({ explore: 'yes' })).toThrow('"explore" must be a boolean')
})
