import { createRequire } from 'node:module'
import { http } from 'msw'
import { setupServer } from 'msw/node'
import * as vitest from 'vitest'

const { vi } = vitest

createRequire(import.meta.url)('./suite.cjs')({
  ...vitest,
  msw: { http, setupServer },
  timers: {
    useFake: () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }),
    useReal: () => vi.useRealTimers(),
    advance: (time) => vi.advanceTimersByTimeAsync(time),
  },
})
