const LOOK_FETCH_UP =
  'Have it look fetch up at each call, as in { fetch: (...args) => fetch(...args) }.'

/** Every reason for which a search that found nothing is not called exhaustive. */
export const GAPS = {
  // Exported race tests tell this gap from the others by the word "maxRuns".
  sample: (maxRuns: number): string => `There are more orders than maxRuns, which is ${maxRuns}.`,
  outOfTime: (timeout: number, runs: number): string =>
    `The test's timeout of ${timeout} ms left time for only ${runs} of the orders. Give the test a longer one.`,
  replay: 'Only the order given as replay was run.',
  unrepeatable:
    'The flow did not go the same way under the same choices. Reset in setup what outlives a run, and unmount components in teardown.',
  keptState:
    'The store kept its state from one run to the next. Make a new one in setup, or reset it there.',
  earlierStoreIsAlive:
    'The store of an earlier run still gets actions, as it does when stores share a saga middleware that was created at module level. Create the middleware in the function that makes the store.',
  checkReturnedFalse: 'check returned false, which fails nothing. Have it throw.',
  nothingSelected: 'select returned undefined for the ordinary order, so little was compared.',
  stepNeverTaken: (name: string, error: string): string =>
    `The step "${name}" was never taken, because its "when" never held.${error && ` It threw: ${error}`}`,
  stepSometimesTaken: (name: string): string =>
    `Only some orders took the step "${name}", so their final states could not all be compared. Say what is right in check or invariant.`,

  polling: (origin: string): string =>
    `A timer keeps coming back, as in polling.${origin && ` It is set ${origin}.`}`,
  lateTimer: (name: string, effect: string, origin: string): string =>
    `After the flow had settled, ${name} was still pending, and it ${effect}.${origin && ` It was set ${origin}.`} A latency that covers it runs it.`,
  realTimer: (delay: number): string =>
    `A ${delay} ms timer ran in real time, because the app used a setTimeout that it had kept or imported.`,
  foreignTimer: 'A timer was put on the fake clock without going through the global setTimeout.',
  batch:
    "A subscriber reacts to Redux Toolkit's batched notifications, which were delivered without their delay. Turn autoBatch off.",

  keptFetch: `A request went through a fetch that the app had kept, so it was not explored. ${LOOK_FETCH_UP}`,
  lateRequest:
    'A request was sent after its run had ended. The app waited for something out of sight, such ' +
    'as import() or a worker. Await that in setup, or return it from the step.',
  realConnection:
    'The app opened a real connection, whose responses were not explored. Wrap its client in ' +
    `asRequest. If the client kept fetch as it was imported: ${LOOK_FETCH_UP}`,
}

/** Failures that the test's set-up has caused, whatever the order. */
export const SETUP_CAUSES = {
  keptFetch: (name: string): string =>
    `${name} went through a fetch that the app had kept, as an SDK does that is created at import. ${LOOK_FETCH_UP} Or wrap the SDK's methods in asRequest.`,
  unrepeatable:
    'The ordinary order went differently when it was run again. Reset in setup what outlives a run, such as a cache in a module or the data of respond, and unmount components in teardown. Math.random gives each run the same numbers, so ids in data that is not reset can collide.',
}
