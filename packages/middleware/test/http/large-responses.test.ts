import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test, vi } from 'vitest'
import { startServer } from '../support/server'
import { setUp } from '../support/store'

const MB = 1_000_000
const JSON_TYPE = 'application/json'

test.each(['{}', '[]', '{"a":{}}'])(
  '8 MB of %s fit in a 256 MB heap, where development still finds a rounded id at the end',
  async (item) => {
    const body = `[${`${item},`.repeat((8 * MB) / (item.length + 1))}{"id":227490627192107009}]`
    const server = await startServer(({ send }) => send(body, JSON_TYPE))
    const { stdout, stderr } = await promisify(execFile)(
      process.execPath,
      ['--max-old-space-size=256', '--import=tsx', 'print-outcome.ts', server.url],
      { cwd: new URL('.', import.meta.url) },
    )
    expect(stdout).toBe('X_SUCCESS\n')
    expect(stderr).toContain('parseJson')
  },
)

test.each(['<!a>', '<?a> ', ' ', '<!'])('20 MB of %j is a string', async (piece) => {
  const body = piece.repeat((20 * MB) / piece.length)
  const { send } = await setUp((exchange) => exchange.send(body, 'text/plain'))
  expect((await send().unwrap()) === body).toBe(true)
})

test('data that is nested 100,000 deep is a success', async () => {
  const body = '['.repeat(100_000) + ']'.repeat(100_000)
  const { send } = await setUp((exchange) => exchange.send(body, JSON_TYPE))
  expect((await send()).type).toBe('X_SUCCESS')
})

test('circular data from parseJson is a success', async () => {
  const nodes = Array.from({ length: 100 }, () => ({ neighbours: [] }))
  for (const node of nodes) node.neighbours = [...nodes]
  const { send } = await setUp(({ json }) => json({}))
  expect(await send({ parseJson: () => nodes }).unwrap()).toBe(nodes)
})

test('a body that is too long for a string is too-large, and is not retried', async () => {
  vi.spyOn(TextDecoder.prototype, 'decode').mockImplementation(() => {
    throw new RangeError('Invalid string length')
  })
  const { send, server } = await setUp(({ json }) => json({}))
  expect((await send({ retry: 1 })).payload).toMatchObject({ kind: 'too-large', status: 200 })
  expect(server.exchanges).toHaveLength(1)
})
