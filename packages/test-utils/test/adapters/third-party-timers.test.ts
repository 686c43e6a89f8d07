// @vitest-environment jsdom
/* The timers of the installed Testing Library and Redux Toolkit are recognised, and no others. */
import { autoBatchEnhancer, configureStore } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import * as recognisers from '../../src/adapters/third-party-timers'
import { watchTimers } from '../../src/clock/globals'
import { createTimers } from '../../src/clock/timers'
import { within } from '../../src/context/async-context'

/** What each timer that the code leaves pending is recognised as. */
async function recognise(code) {
  const timers = createTimers()
  const stop = watchTimers(timers)
  await within({ timers }, code)
  const pending = [...timers.pending]
  const names = pending.map((timer) =>
    Object.keys(recognisers)
      .filter((name) => recognisers[name](timer, timers.pending))
      .join(),
  )
  for (const timer of pending) timer.cancel()
  stop()
  return names
}

test("waitFor's timers", async () => {
  let [isDone, waiting] = [false, undefined]
  const start = () => void (waiting = waitFor(() => expect(isDone).toBe(true)))
  expect(await recognise(start)).toEqual(['isWaitForTimeout', 'isWaitForPoll'])
  isDone = true
  document.body.append('A change to the page makes waitFor check again.')
  await waiting
})

test.each([
  [{ type: 'raf' }, 2],
  [{ type: 'timer', timeout: 10 }, 1],
])('the batched notification of %o', async (options, count) => {
  const names = await recognise(() => {
    const enhancers = (get) => get({ autoBatch: false }).concat(autoBatchEnhancer(options))
    configureStore({ reducer: () => 0, enhancers }).dispatch({
      type: 'A',
      meta: { RTK_autoBatch: true },
    })
  })
  expect(names).toEqual(Array(count).fill('isBatchedNotification'))
})

test("RTK Query's timers", async () => {
  const api = createApi({
    baseQuery: () => ({ data: 1 }),
    endpoints: (build) => ({ item: build.query({ query: () => '' }) }),
  })
  const names = await recognise(async () => {
    const store = configureStore({
      reducer: { api: api.reducer },
      middleware: (get) => get().concat(api.middleware),
      enhancers: (get) => get({ autoBatch: false }),
    })
    const subscription = store.dispatch(api.endpoints.item.initiate())
    await subscription
    subscription.unsubscribe()
  })
  expect(names).toEqual(['isSubscriptionCopy', 'isQueryRemoval'])
})

test("an app's timers are not taken for them, whatever their names and comments", async () => {
  const notifyListeners = new Function('/* listeners.forEach((l) => l()) Timed out in waitFor */')
  const names = await recognise(() =>
    [10, 100, 500].forEach((delay) => setTimeout(notifyListeners, delay)),
  )
  expect(names).toEqual(['', '', ''])
})
