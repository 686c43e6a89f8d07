/** Every reason for which a search that found nothing is not called exhaustive. */
export const GAPS = {
  sample: (maxRuns: number): string => `There are more orders than maxRuns, which is ${maxRuns}.`,
  replay: 'Only the order given as replay was run.',
  unrepeatable:
    'The flow did not go the same way under the same choices. Reset in setup what outlives a run, and unmount components in teardown.',
  keptState:
    'The store kept its state from one run to the next. Make a new one in setup, or reset it there.',
  checkReturnedFalse: 'check returned false, which fails nothing. Have it throw.',

  polling: 'A timer keeps coming back, as in polling.',
  lateTimer: (name: string, effect: string): string =>
    `After the flow had settled, ${name} was still pending, and it ${effect}. A latency that covers it runs it.`,
  realTimer: (delay: number): string =>
    `A ${delay} ms timer ran in real time, as a setTimeout does that was kept or imported.`,
  foreignTimer: 'A timer went onto the fake clock by another way than the global setTimeout.',
  batch: "A subscriber acts on Redux Toolkit's batched notices, which were given without delay.",

  keptFetch:
    'A request went through a fetch that the app had kept, so it was not explored. Look it up at ' +
    'each call, as in { fetch: (...args) => fetch(...args) }.',
  lateRequest:
    'A request was sent after its run had ended. The app waited for something out of sight, such ' +
    'as import() or a worker. Await that in setup, or return it from the step.',
  realConnection: 'The app opened a real connection, whose replies were not explored.',
}
