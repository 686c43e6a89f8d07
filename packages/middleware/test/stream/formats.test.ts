import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { streamPlugin } from '../../src/stream'
import { createTestStore } from '../support/store'
import { everySplit, messagesIn, read } from './support'

const message = (data, id = '', event = 'message') => ({ event, id, data })

async function expectAtEverySplit(source, spec, messages, ending = null) {
  for (const pieces of everySplit(source)) {
    const result = await read(pieces, spec)
    const cut = pieces.map(({ length }) => length).join('+')
    expect([cut, result.messages, result.final.payload]).toEqual([cut, messages, ending])
  }
}

const failure = (kind, rest?) => expect.objectContaining({ kind, status: 200, ...rest })

describe('server-sent events', () => {
  const sse = { stream: 'sse' }

  const RULES = [
    ['data lines are joined', 'data: a\ndata: b\n\ndata: c\n\n', [message('a\nb'), message('c')]],
    ['one space goes', 'data:a\n\ndata:  b \n\n', [message('a'), message(' b ')]],
    ['a value may hold colons', 'data: a: b\n\n', [message('a: b')]],
    ['data may be empty', 'data\n\ndata:\ndata\n\n', [message(''), message('\n')]],
    ['comments are skipped', ': hi\n\ndata: a\n:data: x\ndata: b\n\n', [message('a\nb')]],
    ['other fields are skipped', 'Data: x\ndata : y\n data: z\nfoo\ndata: a\n\n', [message('a')]],
    ['blank lines alone are nothing', '\n\n\ndata: a\n\n\n\n', [message('a')]],
    [
      'a name lasts for one block',
      'event: add\ndata: a\n\ndata: b\n\nevent: lost\n\ndata: c\n\nevent: x\nevent\ndata: d\n\n',
      [message('a', '', 'add'), message('b'), message('c'), message('d')],
    ],
    [
      'an id lasts until the next, which may be empty',
      'id: 1\ndata: a\n\ndata: b\n\ndata: c\nid: 2\n\nid\ndata: d\n\n',
      [message('a', '1'), message('b', '1'), message('c', '2'), message('d')],
    ],
    ['an id needs no data', 'id: 7\n\ndata: a\n\n', [message('a', '7')]],
    ['an id with NUL is skipped', 'id: 1\n\nid: 2\0\ndata: a\n\n', [message('a', '1')]],
    ['retry is no message', 'retry: 5\n\nretry: x\ndata: a\n\n', [message('a')]],
    ['an unfinished block is dropped', 'data: a\n\ndata: b\n', [message('a')]],
    ['so is an unfinished line', 'data: a\n\ndata: b', [message('a')]],
    ['a byte-order mark goes', '\ufeffdata: a\n\n', [message('a')]],
    ['but only one', '\ufeff\ufeffdata: x\n\ndata: \ufeffa\n\n', [message('\ufeffa')]],
    ['characters stay whole', 'id: é\ndata: €😀\u2028\n\n', [message('€😀\u2028', 'é')]],
  ]

  describe.each([
    ['LF', '\n'],
    ['CRLF', '\r\n'],
    ['CR', '\r'],
  ])('with %s, cut at every byte', (_, lineEnd) => {
    test.each(RULES)('%s', (_, source, messages) =>
      expectAtEverySplit(source.replaceAll('\n', lineEnd), sse, messages),
    )
  })

  test('line ends may be mixed', () =>
    expectAtEverySplit('data: a\rdata: b\r\ndata: c\n\rdata: d\r\r\n', sse, [
      message('a\nb\nc'),
      message('d'),
    ]))

  test('the encoding is UTF-8 whatever the response says, and a bad byte is replaced', async () => {
    const pieces = ['data: é', Buffer.of(0xff), '\n\n']
    const { messages } = await read(pieces, sse, 'Text/Event-Stream; charset=latin1')
    expect(messages).toEqual([message('é\ufffd')])
  })

  test('any messages come back as they were sent, however they are cut', async () => {
    const line = fc.string({ unit: 'binary' }).filter((text) => !/[\r\n\0]/.test(text))
    const sent = fc.array(fc.record({ id: line, lines: fc.array(line, { minLength: 1 }) }))
    const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 })
    const lineEnd = fc.constantFrom('\n', '\r', '\r\n')
    await fc.assert(
      fc.asyncProperty(sent, sizes, lineEnd, async (events, sizes, end) => {
        const blocks = events.flatMap(({ id, lines }) => [
          `id: ${id}`,
          ...lines.map((text) => `data: ${text}`),
          '',
        ])
        const bytes = Buffer.from(blocks.map((text) => text + end).join(''))
        const pieces = []
        for (let at = 0; at < bytes.length; at += pieces.at(-1).length) {
          pieces.push(bytes.subarray(at, at + sizes[pieces.length % sizes.length]))
        }
        const { messages } = await read(pieces, { ...sse, responseType: 'text' })
        expect(messages).toEqual(events.map(({ id, lines }) => message(lines.join('\n'), id)))
      }),
      { seed: 15, numRuns: 200 },
    )
  })

  test.each([
    ['{"a":\ndata: 1}', { a: 1 }],
    ['[1]', [1]],
    ['-1.5', -1.5],
    ['"a"', 'a'],
    ['null', null],
    ['false', false],
    ['[DONE]', '[DONE]'],
    ['12 apples', '12 apples'],
    ['nullify', 'nullify'],
  ])('data is parsed if it is JSON: %j', async (text, data) => {
    expect((await read([`data: ${text}\n\n`], sse)).messages).toEqual([message(data)])
  })

  test("responseType 'text' leaves data as it is", async () => {
    const { messages } = await read(['data:  1.0\n\n'], { ...sse, responseType: 'text' })
    expect(messages).toEqual([message(' 1.0')])
  })

  test('parseJson parses the data', async () => {
    const pieces = ['data: 227490627192107009\n\ndata: hi\n\n']
    const { messages } = await read(pieces, { ...sse, parseJson: BigInt })
    expect(messages).toEqual([message(227490627192107009n), message('hi')])
  })

  test('maxBytes bounds the lines of one message, in bytes', async () => {
    const spec = { ...sse, maxBytes: 12 }
    const fits = 'data: €€\n\n'
    await expectAtEverySplit(fits + fits, spec, [message('€€'), message('€€')])
    for (const tooLarge of ['data: €€a\n\n', 'data: a\ndata: b\n\n']) {
      await expectAtEverySplit(fits + tooLarge + fits, spec, [message('€€')], failure('too-large'))
    }
  })

  test('comments never add up to a message that is too large', async () => {
    const pieces = [...Array(100).fill(': ping\n'), 'data: a\n\n']
    expect((await read(pieces, { ...sse, maxBytes: 20 })).messages).toEqual([message('a')])
  })

  test('until ends it, and neither that message nor a later one is checked or delivered', () =>
    expectAtEverySplit(
      `data: 1\n\ndata: [DONE]\n\ndata: 2\n\ndata: ${'x'.repeat(30)}`,
      { ...sse, maxBytes: 20, schema: z.number(), until: ({ data }) => data === '[DONE]' },
      [message(1)],
    ))

  test('schema and transform apply to the data, and a rejection keeps what came before', () =>
    expectAtEverySplit(
      'id: 1\ndata: 4\n\ndata: "x"\n\ndata: 5\n\n',
      { ...sse, schema: z.number(), transform: async (count, { status }) => count + status },
      [message(204, '1')],
      failure('invalid', { body: [{ message: expect.stringContaining('number'), path: [] }] }),
    ))
})

describe('ndjson', () => {
  const ndjson = { stream: 'ndjson' }

  test('each line is a value, and the last needs no line end', () =>
    expectAtEverySplit('\ufeff{"a":"€😀"}\r\n\r\n \nnull\n[1]\n12', ndjson, [
      { a: '€😀' },
      null,
      [1],
      12,
    ]))

  test('a line that is no JSON is a parse failure, after the lines before it', async () => {
    await expectAtEverySplit('1\noops\n2\n', ndjson, [1], failure('parse', { body: 'oops' }))
    await expectAtEverySplit('1\n{"a":', ndjson, [1], failure('parse', { body: '{"a":' }))
  })

  test('maxBytes bounds a line', () =>
    expectAtEverySplit(
      '"€"\n"€"\n"€a"\n',
      { ...ndjson, maxBytes: 5 },
      ['€', '€'],
      failure('too-large'),
    ))

  test('until, schema and parseJson get the value', () =>
    expectAtEverySplit(
      '1\n2\n0\n3\n',
      { ...ndjson, parseJson: BigInt, schema: z.bigint().transform(String), until: (n) => !n },
      ['1', '2'],
    ))

  test.each(['application/json', 'application/jsonl', 'text/plain'])(
    'it may be labelled %s',
    async (type) => expect((await read(['1\n2\n'], ndjson, type)).messages).toEqual([1, 2]),
  )

  test('a line of thousands of pieces stays in order', async () => {
    const numbers = Array.from({ length: 3000 }, (_, index) => index)
    const { messages } = await read(['[0', ...numbers.map((n) => `,${n}`), ']\n1\n'], ndjson)
    expect(messages).toEqual([[0, ...numbers], 1])
  })
})

describe('text', () => {
  const text = { stream: 'text' }

  test('each piece is a message, and no character is cut', async () => {
    for (const pieces of everySplit('\ufeff{"a"}\r\n€😀')) {
      const { messages } = await read(pieces, text)
      expect(messages.join('')).toBe('{"a"}\r\n€😀')
      expect(messages.filter((piece) => !piece || !piece.isWellFormed())).toEqual([])
    }
  })

  test('the encoding is charset, or else what the response says', async () => {
    const pieces = [Buffer.of(0xe9, 0x80)]
    expect((await read(pieces, text, 'text/plain; charset=windows-1252')).messages).toEqual(['é€'])
    expect((await read(pieces, { ...text, charset: 'windows-1252' })).messages).toEqual(['é€'])
  })

  test.each([[[0xff]], [[0xe2, 0x82]]])('bytes that do not fit it fail: %j', async (bytes) => {
    const { messages, final } = await read(['a', Buffer.from(bytes)], text)
    expect(messages).toEqual(['a'])
    expect(final.payload).toEqual(
      failure('parse', { message: 'GET /x failed: the stream is not utf-8; set charset' }),
    )
  })
})

test.each([
  ['sse', 'data: '],
  ['sse', ': '],
  ['ndjson', '"'],
])('by default, a line without end is too large: %s, %j', async (stream, start) => {
  const piece = Buffer.alloc(2 ** 20, 'x')
  function* endless() {
    yield start
    for (;;) yield piece
  }
  const { final } = await read(endless(), { stream })
  expect(final.payload).toEqual(
    failure('too-large', { message: 'GET /x failed: a message is over 67108864 bytes' }),
  )
})

test('messages that arrive together share an action, and nothing else makes one', async () => {
  const { actions } = await read(['1\n2\n3', '4', '\n', '\n'], { stream: 'ndjson' })
  expect(actions.map(({ type, payload }) => [type, payload])).toEqual([
    ['X_STARTED', undefined],
    ['X_CHUNK', [1, 2]],
    ['X_CHUNK', [34]],
    ['X_SUCCESS', null],
  ])
})

test('a fetch whose responses have no body stream delivers all at the end', async () => {
  const response = new Response('1\n2', { headers: { 'content-type': 'application/x-ndjson' } })
  Object.defineProperty(response, 'body', { value: undefined })
  const store = createTestStore({ fetch: async () => response, plugins: [streamPlugin()] })
  await store.send({ stream: 'ndjson' }).unwrap()
  expect(messagesIn(store.actions)).toEqual([1, 2])
})
