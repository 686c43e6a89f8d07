import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { usePage } from '../devtools/page/open'

const open = usePage()

test('axios gets its data and its errors, and each call is recorded with the actions around it', async () => {
  const { run, records } = await open((exchange) =>
    exchange.json({ id: 1 }, exchange.method === 'GET' ? 200 : 422),
  )
  const results = await run(`
    store.dispatch({ type: 'LOADING' })
    const { data } = await axios.get('/a', { params: { token: 'pl4nted' }, responseType: 'json' })
    store.dispatch({ type: 'SIGN_IN_SUCCESS', payload: data })
    return [data, await axios.post('/b', { name: 'Tea' }).catch(({ response }) => response.status)]`)
  expect(results).toEqual([{ id: 1 }, 422])
  expect(await records()).toMatchObject([
    {
      source: 'xhr',
      outcome: 'success',
      url: expect.stringMatching(/\/a\?token=\[redacted]$/),
      reply: { status: 200, body: { id: 1 } },
      actionBefore: { action: { type: 'LOADING' } },
      actions: [{ action: { type: 'SIGN_IN_SUCCESS' }, changes: [{ path: 'user' }] }],
    },
    {
      outcome: 'http',
      attempts: [
        { request: { body: '{"name":"Tea"}', headers: { 'content-type': 'application/json' } } },
      ],
    },
  ])
})

test('an abort and a timeout of axios are recorded as such, also while a rule holds the response', async () => {
  const { run, records } = await open((exchange) => exchange.url === '/held' && exchange.json(null))
  const codes = await run(`
    devtools.addRule({ match: '/held', hold: true })
    const codes = []
    for (const url of ['/stalled', '/held']) {
      const controller = new AbortController()
      const aborted = axios.get(url, { signal: controller.signal }).catch(({ code }) => code)
      while (devtools.records().length === codes.length) await new Promise(requestAnimationFrame)
      // Without a cookie to look up first, axios sends at once.
      codes.push(await axios.get(url, { timeout: 30, withXSRFToken: false }).catch(({ code }) => code))
      controller.abort()
      codes.push(await aborted)
    }
    return codes`)
  expect(codes).toEqual(['ECONNABORTED', 'ERR_CANCELED', 'ECONNABORTED', 'ERR_CANCELED'])
  expect((await records()).map(({ outcome, held }) => [outcome, held])).toEqual(
    ['aborted', 'timeout', 'aborted', 'timeout'].map((outcome) => [outcome, false]),
  )
})

test('fault rules answer, break and hold the calls of axios', async () => {
  const { run, received, page } = await open((exchange) =>
    exchange.json({ id: 1 }, 201, { 'x-page': '2' }),
  )
  const failures = await run(`
    devtools.addRule({ match: '/down', status: 503 })
    devtools.addRule({ match: '/cut', fail: true })
    devtools.addRule({ match: '/held', hold: true })
    window.held = axios.put('/held', { a: 1 }, { headers: { 'x-mine': 'yes' } })
    return [
      await axios.get('/down').catch(({ response }) => [response.status, response.data.message]),
      await axios.get('/cut').catch(({ code }) => code),
    ]`)
  expect(failures).toEqual([[503, 'Injected by a devtools rule.'], 'ERR_NETWORK'])
  await page.waitForFunction('devtools.records()[0].held')
  expect(received().map(({ url, body, headers }) => [url, `${body}`, headers['x-mine']])).toEqual([
    ['/held', '{"a":1}', 'yes'],
  ])
  const released = await run(`
    devtools.release()
    const { status, data, headers } = await held
    return [status, data, headers['x-page'], devtools.records().length]`)
  expect(released).toEqual([201, { id: 1 }, '2', 3])
})

test('an upload keeps its progress events and its bytes, and ours is recorded once', async () => {
  const { run, records, received } = await open()
  const loaded = await run(`
    const file = new File([new Uint8Array(2e6)], 'scan.png', { type: 'image/png' })
    let loaded
    await axios.put('/file', file, { onUploadProgress: (event) => (loaded = event.loaded) })
    await send('/own', { method: 'PUT', body: file, progress: true }).unwrap()
    const run = async ({ signal }) => (await null, await axios.get('/run', { signal })).data
    await Promise.all([axios.get('/beside'), send(undefined, { run }).unwrap()])
    return loaded`)
  expect([loaded, ...received().map(({ body }) => body.length)]).toEqual([2e6, 2e6, 2e6, 0, 0])
  expect(await records()).toMatchObject([
    {
      type: 'xhr',
      attempts: [{ request: { body: '[File, 2000000 bytes]', fidelity: 'omitted' } }],
    },
    { type: 'X' },
    { type: 'X', run: true },
    { type: 'xhr', url: expect.stringContaining('/beside') },
  ])
})

test.each(['response.body', 'response.body.pipeThrough(new TextDecoderStream())'])(
  'an endless stream that is read through %s closes when the app cancels it',
  async (stream) => {
    const { run, records, received } = await open(({ response }) =>
      response.writeHead(200, { 'content-type': 'application/json' }).write('[1,'),
    )
    await run(`
      const response = await fetch('/feed')
      // Devtools begins to read a document that the app has not asked for by the next turn.
      await new Promise((resolve) => setTimeout(resolve))
      const reader = ${stream}.getReader()
      await reader.read()
      await reader.cancel()`)
    await received()[0].closed
    expect(await records()).toMatchObject([{ reply: { status: 200, fidelity: 'omitted' } }])
  },
)

test.each(['middleware', 'axios', 'multipart', 'urlencoded'])(
  'the password of a sign-in form that is sent by %s is in no panel, export or log',
  async (sender) => {
    const password = 'QZJX&QZJX é"KK'
    const { page, panel, press, rows, run, received } = await open((exchange) =>
      exchange.json({ name: 'Ann', accessToken: 'QZ-token', warning: `${password} is weak` }),
    )
    await page.getByLabel('Email').fill('ann@example.test')
    await page.getByLabel('Password').pressSequentially(password)
    await page.getByRole('button', { name: sender }).click()
    await page.waitForFunction('store.getState().user')
    expect(`${received()[0].body}`).toContain('QZJX')

    await press('Requests')
    await rows.click()
    const shown = [await run('return JSON.stringify([logged, devtools.records()])')]
    for (const tab of ['Response', 'Request', 'Attempts', 'Actions', 'State']) {
      await press(tab)
      shown.push(await panel.innerText())
    }
    await press('Copy as curl')
    await panel.getByText('Copied.').waitFor()
    shown.push(await page.evaluate('navigator.clipboard.readText()'))
    for (const name of [
      'Export HAR',
      ...(sender === 'middleware' ? ['Export test', 'Export race test'] : []),
    ]) {
      const [download] = await Promise.all([page.waitForEvent('download'), press(name)])
      shown.push(readFileSync(await download.path(), 'utf8'))
    }
    expect(shown.filter((text) => /ann(@|%40)example/.test(text)).length).toBeGreaterThanOrEqual(4)
    for (const text of shown) expect(text).not.toMatch(/QZ|KK/)
  },
)
