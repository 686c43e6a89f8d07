import { defineRequest } from '@redux-courier/middleware'
import axios from 'axios'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createHarness, exploreOrders } from '../../src/vitest'
import { messageOf } from './app'

/** What must hold under Node and under jsdom, where axios sends by XMLHttpRequest. */
export function testHeldResponses() {
  afterEach(() => vi.useRealTimers())

  test.each([
    ['axios', (url) => axios.get(url, { timeout: 5000 }), 'timeout of 5000ms'],
    ['AbortSignal.timeout', (url) => fetch(url, { signal: AbortSignal.timeout(5000) }), 'timeout'],
  ])('settle() lets the time limit of %s pass', async (_, get, message) => {
    vi.useFakeTimers()
    const h = createHarness()
    h.hold('GET', '/slow')
    const outcome = h.dispatch(() => messageOf(get(`${h.baseUrl}/slow`)))
    await h.settle()
    expect(await outcome).toContain(message)
  })

  test.each([
    ['fetch', (url, body) => fetch(url, { method: 'POST', body })],
    ['axios', (url, body) => axios.post(url, body)],
  ])('a form with a file arrives whole by %s', async (_, post) => {
    const h = createHarness()
    const form = new FormData()
    form.append('a "name"', 'Tea')
    form.append('a "name"', 'Thé')
    form.append('receipt', new File([new Uint8Array([255, 0])], 'r.png', { type: 'image/png' }))
    h.api.post('/x').reply(204)
    await post(`${h.baseUrl}/x`, form)
    const { receipt, ...fields } = h.requests[0].body
    expect([fields, receipt.name, receipt.type]).toEqual([
      { 'a "name"': ['Tea', 'Thé'] },
      'r.png',
      'image/png',
    ])
    expect([...new Uint8Array(await receipt.arrayBuffer())]).toEqual([255, 0])
  })

  test('a query may hold a second question mark', async () => {
    const h = createHarness()
    h.api.get('/x?next=/a?b=1').reply(200).get('/x').query({ next: '/a?b=2' }).reply(201)
    void h.hold('GET', '/x?next=/a?b=3').reply(202)
    const replies = await Promise.all([1, 2, 3].map((b) => fetch(`/x?next=/a?b=${b}`)))
    expect(replies.map(({ status }) => status)).toEqual([200, 201, 202])
  })

  test.each([
    [200, { id: 1 }, undefined],
    [201, 'text', { 'x-total': '3' }],
    [204, undefined, undefined],
    [404, Buffer.from([255, 0]), { 'content-type': 'image/png' }],
    [200, null, undefined],
    [302, '', { location: '/target' }],
  ])('a held or explored %i looks like a mocked one', async (status, body, headers) => {
    async function look(h) {
      const response = await fetch('/x?a=1')
      const { ok, statusText, redirected, url } = response
      const bytes = [...new Uint8Array(await response.arrayBuffer())]
      const head = [response.status, ok, statusText, redirected, url.replace(h.baseUrl, '')]
      return [...head, Object.fromEntries(response.headers), bytes]
    }
    const h = createHarness()
    h.api.get('/target').optionally().twice().reply(200, 'there')
    h.api.get('/x?a=1').reply(status, body, headers)
    const mocked = await look(h)
    void h.hold('GET', '/x').reply(status, body, headers)
    expect(await look(h)).toEqual(mocked)
    await h.dispose()

    await exploreOrders({
      setup: () => createHarness(),
      respond: ({ path }) => (path === '/x' ? { status, body, headers } : { body: 'there' }),
      run: async (h) => expect(await look(h)).toEqual(mocked),
    })
  })

  describe.each(['real', 'fake'])('with %s timers, a response in pieces', (timers) => {
    function read() {
      if (timers === 'fake') vi.useFakeTimers()
      const h = createHarness()
      const held = h.hold('GET', '/feed')
      const controller = new AbortController()
      const seen = []
      h.dispatch(async () => {
        const response = await fetch('/feed', { signal: controller.signal })
        seen.push(response.status)
        try {
          for await (const piece of response.body) seen.push(Buffer.from(piece).toString())
          seen.push('end')
        } catch (error) {
          seen.push(error.name)
        }
      })
      return { h, held, seen, controller }
    }

    test('reaches the app one piece at a time', async () => {
      const { h, held, seen } = read()
      await held.open(206)
      expect(seen).toEqual([206])
      await held.write('one')
      expect(seen).toEqual([206, 'one'])
      await held.write(new TextEncoder().encode('two'))
      expect(await messageOf(h.settle({ timeout: 50 }))).toContain('call end() or fail()')
      await held.end()
      expect(seen).toEqual([206, 'one', 'two', 'end'])
      expect(() => held.write('three')).toThrow('has been answered already')
    })

    test('can break in the middle', async () => {
      const { held, seen } = read()
      await held.write('one')
      await held.fail()
      expect(seen).toEqual([200, 'one', 'TypeError'])
    })

    test('can be aborted, and the rest is dropped', async () => {
      const { h, held, seen, controller } = read()
      await held.write('one')
      controller.abort()
      await held.write('two')
      await h.settle()
      expect(seen).toEqual([200, 'one', 'AbortError'])
    })

    test('reaches axios whole', async () => {
      if (timers === 'fake') vi.useFakeTimers()
      const h = createHarness()
      const get = defineRequest('GET', () => ({ run: () => axios.get(`${h.baseUrl}/feed`) }))
      const held = h.hold('GET', '/feed')
      const handle = h.dispatch(get())
      await held.write('[1,')
      await held.write('2]')
      await held.end()
      expect((await handle.unwrap()).data).toEqual([1, 2])
    })
  })
}
