const globals = require('@jest/globals')

require('./suite.cjs')({
  ...globals,
  timers: {
    useFake: () =>
      globals.jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] }),
    useReal: () => globals.jest.useRealTimers(),
    advance: (time) => globals.jest.advanceTimersByTimeAsync(time),
  },
})
