// @vitest-environment jsdom
import {
  defineRequest,
  invalidateTags,
  RequestError,
  resetRequests,
} from '@redux-courier/middleware'
import { useSuspenseRequest } from '@redux-courier/middleware/react'
import { fireEvent, screen } from '@testing-library/react'
import { Fragment, startTransition, StrictMode, Suspense, useState } from 'react'
import { useSelector } from 'react-redux'
import { expect, test, vi } from 'vitest'
import { Boundary, forgiveCaughtErrors, getItem, setUp, summary, useCleanSlate } from './support'

useCleanSlate()

const Item = ({ action, ...options }) => <p>{summary(useSuspenseRequest(action, options))}</p>

const page = (children, onError = undefined) => (
  <Boundary onError={onError}>
    <Suspense fallback="waiting">{children}</Suspense>
  </Boundary>
)

/** React holds back a reveal for some 300 ms after a fallback. */
const revealed = (text) => screen.findByText(text, {}, { timeout: 20_000 })

test.each([
  ['plainly', Fragment],
  ['in StrictMode', StrictMode],
])('it suspends, sends one request, and dispatches nothing in a render: %s', async (_, Mode) => {
  const h = setUp({ Mode, reducers: { count: (count = 0) => count + 1 } })
  const Count = () => void useSelector((state) => state.count)
  h.api.get('/items/1').reply(200, 'one')
  h.show([<Count key="count" />])
  await h.showAsync([
    <Count key="count" />,
    <div key="page">{page(<Item action={getItem(1)} freshFor={0} />)}</div>,
  ])
  expect(h.text()).toBe('waiting')
  await revealed('success one')
  await h.settle()
  expect(h.requests).toHaveLength(1)
})

test('a failure reaches the boundary as a RequestError, and its reset tries again', async () => {
  const h = setUp()
  let caught
  h.api.get('/items/1').reply(404).get('/items/1').reply(200, 'one')
  await h.showAsync(page(<Item action={getItem(1)} />, (error) => (caught = error)))
  await revealed(/404/)
  await h.settle()
  expect(caught).toBeInstanceOf(RequestError)
  expect([caught.status, h.requests.length]).toEqual([404, 1])
  fireEvent.click(screen.getByRole('button'))
  await revealed('success one')
  forgiveCaughtErrors()
})

test('a refetch does not suspend, and a failed one keeps the data', async () => {
  const h = setUp()
  h.api.get('/items/1').reply(200, 'one').get('/items/1').reply(500)
  await h.showAsync(page(<Item action={getItem(1)} freshFor={Infinity} />))
  await revealed('success one')
  h.act(invalidateTags())
  await h.settle()
  expect(h.text()).toBe('failure one 500')
})

test('a reset suspends it again', async () => {
  const h = setUp()
  h.api.get('/items/1').reply(200, 'ann').get('/items/1').reply(200, 'bob')
  await h.showAsync(page(<Item action={getItem(1)} freshFor={Infinity} />))
  const shown = await revealed('success ann')
  await h.actAsync(resetRequests())
  expect(shown.style.display).toBe('none')
  await revealed('success bob')
})

test('in a transition, the last data stays until the next has come', async () => {
  const h = setUp()
  let setId
  function Pager() {
    const [id, set] = useState(1)
    setId = set
    return <Item action={getItem(id)} freshFor={Infinity} />
  }
  h.api.get('/items/1').reply(200, 'one')
  const slow = h.hold('GET', '/items/2')
  await h.showAsync(page(<Pager />))
  await revealed('success one')
  await h.actAsync(() => startTransition(() => setId(2)))
  expect(h.text()).toBe('success one')
  await slow.reply(200, 'two')
  await revealed('success two')
})

test('a result is kept while its component waits for minutes, and goes once it has left', async () => {
  vi.useFakeTimers()
  const h = setUp()
  const runs = []
  const wait = defineRequest('WAIT', (delay) => ({
    timeout: false,
    run: () => new Promise((resolve) => setTimeout(resolve, delay, runs.push(delay) && delay)),
  }))
  const start = h.getState()
  await h.showAsync(
    page(
      [10, 300_000].map((delay) => <Item key={delay} action={wait(delay)} freshFor={Infinity} />),
    ),
  )
  for (let minute = 0; minute < 7; minute++)
    await h.actAsync(() => vi.advanceTimersByTimeAsync(60_000))
  expect([h.text(), runs]).toEqual(['success 10success 300000', [10, 300_000]])
  h.show(null)
  await h.after(60_000)
  expect(h.getState()).toEqual(start)
})

test('an argument that is new at every render is explained, and does not load for ever', async () => {
  const h = setUp()
  const run = vi.fn(() => 1)
  const get = defineRequest('GET', () => ({ run }))
  const Restless = () => useSuspenseRequest(get({ at: Math.random() })).data
  await h.showAsync(page(<Restless />))
  await revealed(/GET: its argument or creator is new at every render/)
  expect(run.mock.calls.length).toBeLessThan(100)
  forgiveCaughtErrors()
})
