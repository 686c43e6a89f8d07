import * as valibot from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { setUp } from '../support/store'

const JSON_TYPE = 'application/json'
const PAGE = '\n<!-- dev -->\n<!DOCTYPE html><head></head>'

async function read(body, type?, spec = {}, status = 200) {
  const { send } = await setUp((exchange) => exchange.send(body, type, status))
  return (await send(spec)).payload
}

describe('an OK response', () => {
  test.each([
    ['', JSON_TYPE, {}, null],
    ['', undefined, {}, null],
    ['\n', JSON_TYPE, {}, expect.objectContaining({ kind: 'parse' })],
    ['0', 'Application/JSON; charset=nonsense', {}, 0],
    ['"a"', 'application/problem+json', {}, 'a'],
    [' {"a":1}', 'text/html', {}, { a: 1 }],
    ['[1]', undefined, {}, [1]],
    ['123', 'text/plain', {}, '123'],
    ['[info] up', 'text/plain', {}, '[info] up'],
    ['1\n2\n', 'application/x-ndjson', {}, '1\n2\n'],
    ['<p>part</p>', 'text/html', {}, '<p>part</p>'],
    ['123', 'text/plain', { responseType: 'json' }, 123],
    ['{"a":1}', JSON_TYPE, { responseType: 'text' }, '{"a":1}'],
    [PAGE, 'text/html', { responseType: 'text' }, PAGE],
    ['', JSON_TYPE, { responseType: 'text' }, ''],
  ])('%j as %s with %j', async (body, type, spec, expected) => {
    expect(await read(body, type, spec)).toEqual(expected)
  })

  test.each([
    ['{"a":', JSON_TYPE, {}, 'invalid JSON'],
    ['hello', 'text/plain', { responseType: 'json' }, 'invalid JSON'],
    [PAGE, 'text/html', {}, 'got an HTML page'],
    ['<html lang="en">', JSON_TYPE, {}, 'got an HTML page'],
  ])('%j as %s with %j is a parse failure', async (body, type, spec, cause) => {
    expect(await read(body, type, spec)).toEqual({
      kind: 'parse',
      message: `GET /x failed: ${cause}`,
      status: 200,
      body,
    })
  })

  test('a parse failure holds only the start of the text', async () => {
    expect((await read('x'.repeat(9000), JSON_TYPE)).body).toBe('x'.repeat(500))
  })

  test('a 204 and a HEAD have no data', async () => {
    expect(await read('', JSON_TYPE, {}, 204)).toBeNull()
    expect(await read('{}', JSON_TYPE, { method: 'HEAD' })).toBeNull()
  })

  test('binary data arrives whole, over many chunks', async () => {
    const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 251))
    const blob = await read(bytes, 'image/png', { responseType: 'blob' })
    expect(blob.type).toBe('image/png')
    expect(bytes.equals(Buffer.from(await blob.arrayBuffer()))).toBe(true)
    expect(
      bytes.equals(Buffer.from(await read(bytes, 'image/png', { responseType: 'arrayBuffer' }))),
    ).toBe(true)
    expect((await read(bytes, 'image/png')).message).toContain('set charset or responseType')
  })
})

describe('a response that is not OK keeps its status and body', () => {
  test.each([
    ['{"a":1}', JSON_TYPE, {}, { a: 1 }],
    ['{"a":', JSON_TYPE, {}, '{"a":'],
    [PAGE, 'text/html', {}, PAGE],
    ['', JSON_TYPE, {}, null],
    [Buffer.from([0x61, 0xe9]), 'text/plain', {}, 'a\uFFFD'],
    ['{"a":1}', JSON_TYPE, { responseType: 'blob' }, { a: 1 }],
    ['x'.repeat(900), 'text/plain', { maxBytes: 600 }, 'x'.repeat(500)],
  ])('case %#', async (body, type, spec, expected) => {
    expect(await read(body, type, spec, 502)).toMatchObject({
      kind: 'http',
      status: 502,
      body: expected,
    })
  })
})

describe('a broken exchange', () => {
  test('no server is a network failure', async () => {
    const { send, server } = await setUp()
    await server.close()
    expect((await send()).payload).toStrictEqual({
      kind: 'network',
      message: 'GET /x failed: ECONNREFUSED',
    })
  })

  test('a body that is cut is a network failure, even if what came is valid JSON', async () => {
    const { send } = await setUp(({ response }) => {
      response.writeHead(200, { 'content-length': 99 }).write('[1]', () => response.socket.end())
    })
    expect(await send()).toMatchObject({ payload: { kind: 'network' }, meta: { status: 200 } })
  })

  test("a custom fetch's error loses the query and any further lines", async () => {
    const fetch = (url) => Promise.reject(new Error(`cannot reach ${url}\nauthorization: hush`))
    const { send } = await setUp(undefined, { fetch })
    expect((await send({ url: '/x?q=a hush' })).payload.message).toBe(
      'GET /x failed: cannot reach /x',
    )
  })

  test('an endless body is too-large, and reading stops', async () => {
    const { send, server } = await setUp(({ response }) => {
      const pump = () => response.destroyed || response.write(Buffer.alloc(2 ** 20, 32), pump)
      pump()
    })
    expect((await send()).payload.message).toBe('GET /x failed: over 67108864 bytes')
    await server.exchanges[0].closed
  })

  test('maxBytes is the last size that passes, and binary responses have no limit of their own', async () => {
    expect(await read('12345', undefined, { maxBytes: 5 })).toBe('12345')
    expect((await read('123456', undefined, { maxBytes: 5 })).kind).toBe('too-large')
    expect((await read('123456', undefined, { maxBytes: 5, responseType: 'blob' })).kind).toBe(
      'too-large',
    )
    expect((await read(Buffer.alloc(2 ** 26 + 1), undefined, { responseType: 'blob' })).size).toBe(
      2 ** 26 + 1,
    )
  })
})

describe('ok, schema and transform', () => {
  const boom = () => {
    throw new Error('boom')
  }

  test('ok decides, also asynchronously', async () => {
    const ok = async ({ status, data }) => status === 404 || !data.errors
    expect(await read('{"errors":1}', JSON_TYPE, { ok })).toMatchObject({
      kind: 'http',
      status: 200,
    })
    expect(await read('{"errors":1}', JSON_TYPE, { ok }, 404)).toEqual({ errors: 1 })
  })

  test.each([
    ['Zod', z.object({ n: z.array(z.number()) })],
    ['async Zod', z.object({ n: z.array(z.number()) }).refine(async () => true)],
    ['Valibot', valibot.object({ n: valibot.array(valibot.number()) })],
  ])('%s checks the data before transform', async (_, schema) => {
    const transform = vi.fn(async (data, { status }) => [data, status])
    expect(await read('{"n":[1],"x":1}', JSON_TYPE, { schema, transform })).toEqual([
      { n: [1] },
      200,
    ])
    const failure = await read('{"n":["1"]}', JSON_TYPE, { schema, transform })
    expect(failure.kind).toBe('invalid')
    expect(failure.body).toStrictEqual([
      { message: expect.stringContaining('number'), path: ['n', 0] },
    ])
    expect(transform).toHaveBeenCalledOnce()
  })

  test.each([
    { ok: boom },
    { transform: boom },
    { transform: async () => boom() },
    { schema: z.any().refine(boom) },
  ])('a throw in %o is an invalid failure', async (spec) => {
    expect(await read('1', JSON_TYPE, spec)).toEqual({
      kind: 'invalid',
      message: 'GET /x failed: boom',
      status: 200,
    })
  })
})
