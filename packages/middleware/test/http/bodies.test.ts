import { describe, expect, test } from 'vitest'
import { exchangeFor, formOf, refusalOf } from '../support/requests'

const post = (body, type?) => ({ method: 'POST', body, headers: { 'Content-Type': type } })
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

class Money {
  #cents = 5
  get cents() {
    return this.#cents
  }
}

describe('a JSON body', () => {
  test.each([
    ['a file', new File(['a'], 'a.txt'), 'multipart/form-data'],
    ['a Map', new Map([['a', 1]]), 'Map'],
    ['a Set', new Set([1]), 'Set'],
    ['bytes', new Uint8Array([1]), 'Uint8Array'],
    ['an ArrayBuffer', new ArrayBuffer(1), 'ArrayBuffer'],
    ['a form', new FormData(), 'FormData'],
    ['a URLSearchParams', new URLSearchParams('a=1'), 'URLSearchParams'],
    ['a promise that was not awaited', Promise.resolve(1), 'Promise'],
    ['an error', new Error('x'), 'Error'],
    ['a regular expression', /a/, 'RegExp'],
    ['an iterator whose class has no name', (function* () {})(), 'an instance of Generator'],
    ['an instance with only private fields', new Money(), 'Money'],
    ['a function', () => 1, 'function'],
    ['a symbol', Symbol('a'), 'symbol'],
    ['NaN', NaN, 'NaN'],
    ['Infinity', Infinity, 'Infinity'],
    ['a BigInt', 1n, 'BigInt'],
    ['an invalid date', new Date('never'), 'Invalid time value'],
  ])('refuses %s, and names the field and the fix', async (_, value, words) => {
    const message = await refusalOf(post({ lines: [{ extra: value }] }))
    expect(message).toContain('lines.0.extra in body')
    expect(message).toContain(words)
  })

  test('refuses a circular reference, but not an object that is in it twice', async () => {
    const node = { next: undefined }
    node.next = node
    expect(await refusalOf(post(node))).toContain('next in body: it is circular')
    const twice = { id: 1 }
    expect(`${(await exchangeFor(post([twice, twice]))).body}`).toBe('[{"id":1},{"id":1}]')
  })

  test('takes dates, toJSON, instances with fields, and leaves out what is undefined', async () => {
    class Point {
      x = 1
    }
    const body = { at: new Date(0), link: new URL('https://a.example/'), point: new Point() }
    const sent = await exchangeFor(post({ ...body, gone: undefined, none: null, empty: {} }))
    expect(sent.headers['content-type']).toBe('application/json')
    expect(JSON.parse(`${sent.body}`)).toEqual({
      at: '1970-01-01T00:00:00.000Z',
      link: 'https://a.example/',
      point: { x: 1 },
      none: null,
      empty: {},
    })
  })

  test('keeps a JSON type of your own', async () => {
    const sent = await exchangeFor(post({ a: 1 }, 'application/merge-patch+json'))
    expect(sent.headers['content-type']).toBe('application/merge-patch+json')
    expect(`${sent.body}`).toBe('{"a":1}')
  })
})

describe('a form-encoded body', () => {
  test.each([FORM, `${FORM}; charset=UTF-8`, FORM.toUpperCase()])('follows %s', async (type) => {
    const sent = await exchangeFor(post({ grant_type: 'demo', scope: ['a b', 'c&d'] }, type))
    expect(sent.headers['content-type']).toBe(type)
    expect(`${sent.body}`).toBe('grant_type=demo&scope=a%20b&scope=c%26d')
  })

  test('follows a default header too, and nests with brackets', async () => {
    const sent = await exchangeFor(
      { method: 'POST', body: { card: { cvc: 1 }, lines: [{ id: 7 }] } },
      { headers: () => ({ 'content-type': FORM }) },
    )
    expect(`${sent.body}`).toBe('card[cvc]=1&lines[0][id]=7')
  })

  test('refuses a file, and anything but an object of fields', async () => {
    expect(await refusalOf(post({ scan: new Blob(['a']) }, FORM))).toMatch(/scan.*multipart/)
    expect(await refusalOf(post([1], FORM))).toContain('takes an object of fields')
    expect(await refusalOf(post(new Map([['a', 1]]), FORM))).toContain('takes an object of fields')
  })
})

describe('a multipart body', () => {
  test('carries files, bytes and fields, under a boundary', async () => {
    const body = {
      title: 'Café',
      tags: ['a', 'b'],
      scans: [new File(['one'], '1.txt', { type: 'text/plain' }), new File(['two'], '2.txt')],
      more: { raw: new Uint8Array([0, 255]), at: new Date(0) },
      gone: undefined,
    }
    const form = await formOf(await exchangeFor(post(body, MULTIPART)))
    expect([...new Set(form.keys())]).toEqual(['title', 'tags', 'scans', 'more[raw]', 'more[at]'])
    expect([form.get('title'), form.getAll('tags')]).toEqual(['Café', ['a', 'b']])
    const [first, second] = form.getAll('scans')
    expect([first.name, first.type, await first.text()]).toEqual(['1.txt', 'text/plain', 'one'])
    expect([second.name, await second.text()]).toEqual(['2.txt', 'two'])
    expect([...new Uint8Array(await form.get('more[raw]').arrayBuffer())]).toEqual([0, 255])
  })

  test('refuses a field that cannot be a string', async () => {
    expect(await refusalOf(post({ ids: new Set([1]) }, MULTIPART))).toMatch(/ids in body.*Set/)
  })
})
