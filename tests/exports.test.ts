/* Every name here is promised to users. Add to the lists, and never take from them. */
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { bundle } from '../packages/middleware/bench/bundle'

const ENTRIES = {
  '@redux-courier/middleware': {
    values: `RequestError abortRequests authPlugin cachePlugin createCommand createRequestMiddleware
      createResource defineRequest extendRequest markRequest resetRequests
      invalidateTags isFailure isStarted isSuccess offlinePlugin
      preloadRequest resultsReducer selectResult updateResult
      progressPlugin requestsReducer selectPending selectRequest watchPlugin watchRequest whenIdle`,
    types: `ActiveRequest AuthOptions CacheOptions Command DefinedRequest FailureAction FailureKind
      FinalAction HttpRequest Outcome Plugin PluginHooks PluginStore ProgressAction ReplyHead
      RequestAction RequestCreator RequestDispatch RequestEvent RequestFailure RequestHandle
      RequestMeta RequestMiddlewareOptions RequestSpec RequestStatus RequestsState Resource
      ResourceOptions ResourceState RetryOptions StartedAction SuccessAction WatchOptions
      RequestResult ResultsState ResultUpdate WatchPluginOptions EmitOptions
      Holding OfflineOptions RequestMarks RequestMiddleware RunContext`,
  },
  '@redux-courier/middleware/saga': { values: 'callRequest' },
  '@redux-courier/middleware/react': {
    values: 'usePages usePreloaded useRequest useRequests useSend useSuspenseRequest',
    types: `SendState UsePagesOptions UsePagesResult UseRequestOptions UseRequestResult
      UseSuspenseRequestResult`,
  },
  '@redux-courier/middleware/outbox': {
    values: 'outboxPlugin resumeOutbox watchOutbox',
    types: 'OutboxOptions OutboxProblem OutboxStorage',
  },
  '@redux-courier/middleware/stream': {
    values: 'defineStream streamPlugin',
    types: 'ChunkAction ServerSentEvent StreamCreator',
  },
  '@redux-courier/middleware/devtools': {
    values: 'createDevtools',
    types: 'Devtools DevtoolsOptions FaultRule HoldingRecord RequestRecord',
  },
  '@redux-courier/middleware/inspector': { values: 'mountInspector', types: 'InspectorOptions' },
  '@redux-courier/test-utils': {
    values: 'asRequest createHarness exploreOrders replayHar',
    types: `ActionPattern Exploration ExploreOptions Harness HarnessOptions HeldReply Landing Probe
      RecordedAction RecordedRequest Reply OrderFailure`,
  },
  '@redux-courier/test-utils/vitest': { values: 'asRequest createHarness exploreOrders replayHar' },
  '@redux-courier/test-utils/jest': { values: 'asRequest createHarness exploreOrders replayHar' },
  '@redux-courier/test-utils/races': { values: 'trackStore' },
}

const namesIn = (text) => text.trim().split(/\s+/).sort()
const here = fileURLToPath(import.meta.url)

/** The names that an entry's declaration file exports. */
function declaredNames(entry) {
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler, types: [], noLib: true }
  const file = ts.resolveModuleName(entry, here, options, ts.sys).resolvedModule.resolvedFileName
  const program = ts.createProgram([file], options)
  const checker = program.getTypeChecker()
  const symbol = checker.getSymbolAtLocation(program.getSourceFile(file))
  return checker.getExportsOfModule(symbol).map(({ name }) => name)
}

test('each entry of each package is listed', () => {
  const entries = ['@redux-courier/middleware', '@redux-courier/test-utils'].flatMap((name) =>
    Object.keys(createRequire(here)(`${name}/package.json`).exports)
      .filter((path) => path !== './package.json')
      .map((path) => name + path.slice(1)),
  )
  expect(entries).toEqual(Object.keys(ENTRIES))
})

describe.each(Object.entries(ENTRIES))('%s', (entry, { values, types = '' }) => {
  test('exports these values', async () => {
    expect(Object.keys(await import(entry)).sort()).toEqual(namesIn(values))
  })

  test('declares these values and types', () => {
    expect(declaredNames(entry).sort()).toEqual(namesIn(`${values} ${types}`))
  })
})

test('a bundle of the core holds no plugin, state or development check', async () => {
  const core = await bundle(
    "export { createRequestMiddleware, defineRequest } from '@redux-courier/middleware'",
  )
  const whole = await bundle("export * from '@redux-courier/middleware'")
  for (const mark of ['401', 'maxEntries', 'onFocus', 'onLine', 'XMLHttpRequest', 'pending:']) {
    expect([mark, whole.code.includes(mark), core.code.includes(mark)]).toEqual([mark, true, false])
  }
  expect(whole.code).not.toContain('must be')
})
