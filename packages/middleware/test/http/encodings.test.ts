import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { setUp } from '../support/store'

const text = readFileSync(new URL('../fixtures/expenses.json', import.meta.url), 'utf8')
const clean = JSON.parse(text)

const BOM = '\uFEFF'
const WINDOWS_1252 = { '€': 0x80, '“': 0x93, '”': 0x94, '–': 0x96 }
const utf8 = (text) => Buffer.from(text)
const utf16le = (text) => Buffer.from(text, 'utf16le')
const utf16be = (text) => utf16le(text).swap16()
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer)
const windows1252 = (text) =>
  Buffer.from([...text].map((char) => WINDOWS_1252[char] ?? char.charCodeAt(0)))

async function read(bytes, type, spec?) {
  const { send } = await setUp((exchange) => exchange.send(bytes, type))
  return (await send(spec)).payload
}

test.each([
  ['as it is', utf8(text), ''],
  ['with CRLF', utf8(text.replaceAll('\n', '\r\n')), ''],
  ['with CR', utf8(text.replaceAll('\n', '\r')), ''],
  ['between blank lines', utf8(`\n\n${text}\n\n`), ''],
  ['with a UTF-8 mark', utf8(BOM + text), ''],
  ['with a UTF-8 mark against its label', utf8(BOM + text), '; charset=iso-8859-1'],
  ['as marked UTF-16LE', utf16le(BOM + text), ''],
  ['as marked UTF-16BE against its label', utf16be(BOM + text), '; charset=utf-8'],
  ['as labelled UTF-16BE', utf16be(text), '; charset=UTF-16BE'],
  ['as labelled Windows-1252', windows1252(text), '; charset="windows-1252"'],
  ['as Windows-1252 labelled Latin-1', windows1252(text), ';charset=ISO-8859-1'],
  ['with an unknown label', utf8(text), '; charset=utf8mb4'],
])('the sample %s reads clean', async (_, bytes, label) => {
  expect(await read(bytes, `application/json${label}`)).toEqual(clean)
  expect(await read(bytes, `text/plain${label}`)).toEqual(clean)
})

test.each([
  ['unlabelled Windows-1252', windows1252(text), ''],
  ['Windows-1252 labelled UTF-8', windows1252(text), '; charset=utf-8'],
  ['unmarked UTF-16LE', utf16le(text), ''],
  ['unmarked UTF-16BE that is valid UTF-8', utf16be('[1]'), ''],
  ['marked UTF-32', utf32le(BOM + text), ''],
  ['UTF-16 cut in half a character', utf16le(BOM + text).subarray(0, -1), ''],
])('%s is a parse failure that suggests charset', async (_, bytes, label) => {
  for (const type of ['application/json', 'text/plain']) {
    expect(await read(bytes, type + label)).toMatchObject({
      kind: 'parse',
      message: expect.stringContaining('set charset'),
    })
  }
})

test('charset overrules the response, leniently', async () => {
  const type = 'application/json; charset=utf-8'
  expect(await read(windows1252(text), type, { charset: 'windows-1252' })).toEqual(clean)
  expect(await read(utf16le(text), type, { charset: 'utf-16le' })).toEqual(clean)
  expect(await read(windows1252('"é"'), type, { charset: 'utf-8' })).toBe('\uFFFD')
})
