import { isSafeNumber, parse } from 'lossless-json'
import { describe, expect, test, vi } from 'vitest'
import { setUp } from '../support/store'

const responding =
  (body, type = 'application/json', status = 200) =>
  ({ send }) =>
    send(body, type, status)

describe('parseJson', () => {
  const IDS = '[{"id":227490627192107008,"count":1},{"id":227490627192107009,"count":2}]'
  const parseJson = (text) =>
    parse(text, undefined, (digits) => (isSafeNumber(digits) ? Number(digits) : digits))

  test('keeps 64-bit ids apart, from the response to the next path', async () => {
    const warn = vi.spyOn(console, 'warn')
    const { send, server } = await setUp(responding(IDS), { parseJson })
    const [, second] = await send().unwrap()
    await send({ method: 'DELETE', url: '/items/:id', path: second })
    expect(server.exchanges[1].url).toBe('/items/227490627192107009')
    expect(warn).not.toHaveBeenCalled()
  })

  test('is named once by development, when a response has lost digits', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { send } = await setUp(responding(IDS))
    await send()
    await send()
    expect(warn.mock.calls).toEqual([[expect.stringContaining('parseJson')]])
  })

  test('reads the body of an error too, and what it rejects is a parse failure', async () => {
    const withoutPrefix = (text) => JSON.parse(text.replace(")]}',\n", ''))
    const refusing = await setUp(responding(')]}\',\n{"why":1}', 'application/json', 422))
    expect((await refusing.send({ parseJson: withoutPrefix })).payload.body).toEqual({ why: 1 })
    const broken = await setUp(responding('{'))
    expect((await broken.send({ parseJson: withoutPrefix })).payload.kind).toBe('parse')
  })
})

describe('a server that sends a login page unless it is asked for JSON', () => {
  function handle({ url, headers, response, send, json }) {
    if (url.startsWith('/login')) send('<!doctype html><title>Sign in</title>', 'text/html')
    else if (headers.accept.includes('json')) json({}, 401)
    else response.writeHead(302, { location: '/login?next=secret' }).end()
  }

  test('is asked by responseType json, unless Accept is set', async () => {
    const { send, server } = await setUp(handle)
    expect((await send({ responseType: 'json' })).payload.status).toBe(401)
    await send({ responseType: 'json', headers: { Accept: 'application/vnd.api+json' } })
    expect(server.exchanges[1].headers.accept).toBe('application/vnd.api+json')
  })

  test('otherwise gives a parse failure that tells of the redirect', async () => {
    const { send } = await setUp(handle)
    expect((await send()).payload).toMatchObject({
      kind: 'parse',
      message: 'GET /x failed: got an HTML page, after a redirect to /login',
    })
  })
})

test.each(['application/x-ndjson', 'application/jsonl; charset=utf-8', 'text/event-stream'])(
  '%s is text, however many lines it has',
  async (type) => {
    for (const body of ['', '{"a":1}\n', '{"a":1}\n{"a":2}\n']) {
      const { send } = await setUp(responding(body, type))
      expect(await send().unwrap()).toBe(body)
    }
  },
)

describe('a failure’s message', () => {
  test.each([
    ['Did you mean "name"? See the docs.', 'Did you mean "name"? See the docs.'],
    ['Why? See https://a.example/b?token=1 or /c?token=2.', 'Why? See https://a.example/b or /c'],
    ['Bad https://ada:secret@a.example/b', 'Bad https://a.example/b'],
    ['Two\nlines', 'Two\nlines'],
  ])('is whole but for the secrets of URLs: %j', async (thrown, shown) => {
    const { send } = await setUp(responding('{}'))
    const transform = () => Promise.reject(new Error(thrown))
    expect((await send({ transform })).payload.message).toBe(`GET /x failed: ${shown}`)
  })
})

describe("responseType 'string'", () => {
  const JSON_TYPE = 'application/json'
  async function read(...response) {
    const { send } = await setUp(responding(...response))
    return (await send({ responseType: 'string' })).payload
  }

  test.each([
    ['"a"', JSON_TYPE, 'a'],
    ['hello', JSON_TYPE, 'hello'],
    ['123', JSON_TYPE, '123'],
    ['true', JSON_TYPE, 'true'],
    ['"a" or "b"', JSON_TYPE, '"a" or "b"'],
    ['', JSON_TYPE, ''],
    ['null', JSON_TYPE, null],
    ['{"a":1}', JSON_TYPE, { a: 1 }],
    ['"a"', 'text/plain', '"a"'],
    ['[1]', 'text/html', '[1]'],
    ['', 'text/html', ''],
  ])('reads %j as %s', async (body, type, data) => {
    expect(await read(body, type)).toEqual(data)
  })

  test('reads an error, a 204 and an HTML page as auto does', async () => {
    expect((await read('{"a":1}', 'text/plain', 422)).body).toEqual({ a: 1 })
    expect(await read('', JSON_TYPE, 204)).toBeNull()
    expect((await read('<!doctype html>', 'text/html')).kind).toBe('parse')
  })
})
