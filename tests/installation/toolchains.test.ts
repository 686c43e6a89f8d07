/* Every entry of the packed middleware: built by webpack 4, loaded without a bundler, and twice. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startServer } from '../../packages/middleware/test/support/server'
import { launchChromium } from '../support/chromium'
import { createApp, ENTRIES, install, pack, PEERS } from './packed'
import { root, run } from './run'

const app = createApp('tests/installation/web')
const requireInApp = createRequire(join(app, 'app.js'))
const read = (path) => readFileSync(join(app, path), 'utf8')
const write = (path, text) => writeFileSync(join(app, path), text)

let browser
beforeAll(async () => {
  await install(app, 'webpack@4', 'webpack-cli@3', ...PEERS, await pack(app, 'middleware'))
  const imports = ENTRIES.map(({ specifier, file }) => `import * as ${file} from '${specifier}'\n`)
  write('entries.js', `${imports.join('')}export default [${ENTRIES.map(({ file }) => file)}]`)
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** Serves a page, the app's files and a small API. */
const serve = (html = '') =>
  startServer(({ url, json, send }) => {
    if (url === '/') send(`<!doctype html>${html}`, 'text/html')
    else if (url.startsWith('/api/users/')) json({ url })
    else if (url === '/api/lines') send('{"n":1}\n{"n":2}\n', 'application/x-ndjson')
    else if (existsSync(join(app, url))) send(read(url), 'text/javascript; charset=utf-8')
    else send('', undefined, 404)
  })

async function expectAppToRun(html) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  await page.goto((await serve(html)).url)

  expect([await page.evaluate('window.result'), errors]).toEqual([
    {
      user: { url: '/api/users/7' },
      lines: [{ n: 1 }, { n: 2 }],
      records: 2,
      exports: ENTRIES.map(({ specifier }) => Object.keys(requireInApp(specifier)).sort()),
    },
    [],
  ])
  await page.getByRole('button', { name: /requests/i }).waitFor()
}

describe('webpack 4, with no loader', () => {
  const webpack = (...args) => run(app, join(app, 'node_modules/.bin/webpack'), ...args)

  test('builds every entry into an app that runs', async () => {
    expect(await webpack('./app.js', '--mode=development', '-o', 'app.out.js')).not.toMatch(
      /WARNING|ERROR/,
    )
    await expectAppToRun('<body><script src="/app.out.js"></script>')
  })

  test('leaves out what an app does not import, and the development checks', async () => {
    write(
      'core.js',
      `import { createRequestMiddleware } from '${ENTRIES[0].specifier}'
       window.middleware = createRequestMiddleware()`,
    )
    await webpack('./core.js', '--mode=production', '-o', 'core.out.js')
    expect(read('core.out.js')).toContain('_STARTED')
    const whole = read('node_modules/@redux-courier/middleware/dist/legacy/index.js')
    for (const mark of ['maxEntries', 'onFocus', 'XMLHttpRequest', 'must be']) {
      expect([whole.includes(mark), read('core.out.js').includes(mark)], mark).toEqual([
        true,
        false,
      ])
    }
  })
})

describe('a page with an import map', () => {
  const page = readFileSync(join(root, 'docs/installation.md'), 'utf8')
  const [, documented] = /<script type="importmap">([^]*?)<\/script>/.exec(page)

  /** These publish no module that a browser can load. A CDN would convert them as we do. */
  const CONVERTED = ['react', 'react-redux', 'redux-saga', 'redux-saga/effects']

  async function convertPeers(names) {
    const fileOf = (name) => name.replace('/', '-')
    for (const name of names) {
      const exported = Object.keys(requireInApp(name)).filter((key) => !key.startsWith('_'))
      write(`${fileOf(name)}.peer.js`, `export { ${exported} } from '${name}'`)
    }
    await build({
      absWorkingDir: app,
      entryPoints: names.map((name) => `${fileOf(name)}.peer.js`),
      outdir: 'peers',
      bundle: true,
      splitting: true,
      format: 'esm',
    })
    return names.map((name) => [name, `/peers/${fileOf(name)}.peer.js`])
  }

  test('loads every entry, with the map of the docs', async () => {
    const imports = {
      ...Object.fromEntries(await convertPeers(CONVERTED)),
      ...Object.fromEntries(
        ENTRIES.slice(1).map(({ specifier, file }) => [
          specifier,
          `/node_modules/@redux-courier/middleware/dist/browser/${file}.js`,
        ]),
      ),
      ...JSON.parse(documented).imports,
    }
    await expectAppToRun(`
      <script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module" src="/app.js"></script>`)
  })
})

test("each build of /react starts with 'use client'", () => {
  for (const file of ['react.js', 'react.cjs', 'legacy/react.js', 'browser/react.js']) {
    expect(read(`node_modules/@redux-courier/middleware/dist/${file}`), file).toMatch(
      /^("use strict";\s*)?"use client"/,
    )
  }
})

test('the ESM and CommonJS builds work as one', async () => {
  const { url } = await serve()
  const mixed = { sentForFour: 3, kind: 'aborted', isRequestError: [true, false] }
  const output = await run(app, process.execPath, 'copies.mjs', url)
  expect(JSON.parse(output)).toEqual([true, mixed, mixed])
})
