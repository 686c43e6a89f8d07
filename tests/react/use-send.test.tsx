// @vitest-environment jsdom
import { resetRequests } from '@redux-courier/middleware'
import { useSend } from '@redux-courier/middleware/react'
import * as React from 'react'
import { expect, test } from 'vitest'
import { explore, getItem, saveItem, setUp, Show, summary, useCleanSlate } from './support'

useCleanSlate()

let save, saving
function Form() {
  ;[save, saving] = useSend(saveItem)
  return summary(saving)
}

test('it gives the handle, and follows the request to its end and to a reset', async () => {
  const h = setUp({ Mode: React.StrictMode })
  h.api.post('/items', { n: 1 }).reply(200, 'saved').post('/items').reply(422)
  h.show(<Form />)
  const first = save
  const shown = [h.text()]
  const handle = h.act(() => save({ n: 1 }))
  shown.push(h.text())
  await h.settle()
  shown.push(h.text())
  h.act(() => save({}))
  shown.push(h.text())
  await h.settle()
  shown.push(h.text())
  h.act(() => saving.reset())
  expect([...shown, h.text()].join()).toBe('idle,loading,success saved,loading,failure 422,idle')
  expect([await handle.unwrap(), save]).toEqual(['saved', first])
})

test("the state is the latest call's, in every order", async () => {
  await explore({
    setup: () => setUp(),
    respond: ({ body }) => (body.n === 1 ? { status: 500 } : { body: 'second' }),
    run: (h) => h.show(<Form />),
    steps: {
      first: (h) => void h.act(() => save({ n: 1 })),
      second: (h) => void h.act(() => save({ n: 2 })),
    },
    check: (h) => expect(h.text()).toBe('success second'),
  })
})

test('an abort is no failure, and signing out forgets the last result', async () => {
  const h = setUp()
  h.api.post('/items').twice().optionally().reply(200, 'saved')
  h.show(<Form />)
  h.act(() => save({}).abort())
  await h.settle()
  expect(h.text()).toBe('idle')
  h.act(() => save({}))
  await h.settle()
  h.act(resetRequests())
  expect(h.text()).toBe('idle')
})

test('a request outlives its component', async () => {
  const h = setUp()
  h.api.post('/items').reply(200, 'saved')
  h.show(<Form />)
  const handle = h.act(() => save({}))
  h.show(null)
  expect(await handle.unwrap()).toBe('saved')
})

// React 18 has no Activity.
test.runIf(React.Activity)('under Activity, what ended while it was hidden shows', async () => {
  const h = setUp()
  const page = (mode) => (
    <React.Activity mode={mode}>
      <Form />
      <Show action={getItem(1)} />
    </React.Activity>
  )
  h.api.get('/items/1').reply(200, 'old').get('/items/1').reply(200, 'new')
  const slow = h.hold('POST', '/items')
  h.show(page('visible'))
  await h.settle()
  h.act(() => save({}))
  h.show(page('hidden'))
  await slow.reply(200, 'saved')
  await h.settle()
  expect(h.requests).toHaveLength(2)
  h.show(page('visible'))
  await h.settle()
  expect(h.text()).toBe('success savedsuccess new;')
})
