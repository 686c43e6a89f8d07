/* The lowest version of each peer range, installed as npm would for an app. */
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { createApp, install, pack } from './packed'
import { lowestPeers } from './peer-versions'
import { root, run } from './run'

const PACKAGES = ['middleware', 'test-utils']

/** The peers constrain each other, so some rows need a later version than the lowest. */
const APPS = [
  { redux: '4.0.0', 'redux-saga': '1.2.0', react: '16.8.3', 'react-redux': '7.1.0' },
  { redux: '4.1.0', 'redux-saga': '1.3.0', react: '17.0.0', 'react-redux': '7.2.9' },
  { redux: '4.2.0', 'redux-saga': '1.2.0', react: '18.0.0', 'react-redux': '7.2.9' },
  { redux: '4.0.0', 'redux-saga': '1.2.0', react: '18.0.0', 'react-redux': '8.0.0' },
  { redux: '5.0.0', 'redux-saga': '1.2.0', react: '18.0.0', 'react-redux': '9.0.0' },
  { redux: '5.0.0', 'redux-saga': '1.2.0', react: '19.0.0', 'react-redux': '9.2.0' },
]

test.each(PACKAGES)('the apps below have the lowest version of each peer of %s', (name) => {
  // runners.test.ts runs the lowest Vitest.
  const { vitest, ...peers } = lowestPeers(name)
  for (const [peer, versions] of Object.entries(peers)) {
    expect(APPS.map((app) => app[peer])).toEqual(expect.arrayContaining(versions))
  }
})

describe.each(APPS)('%j', (versions) => {
  const app = createApp('tests/installation/peers')
  beforeAll(async () => {
    const peers = Object.entries({ ...versions, 'react-dom': versions.react })
    const tarballs = await Promise.all(PACKAGES.map((name) => pack(app, name)))
    const packages = [...peers.map((entry) => entry.join('@')), 'jsdom@26', '@types/node@20']
    await install(app, '--save-exact', ...packages, ...tarballs)
  })

  test.each(['import', 'require'])('works through %s', async (how) => {
    // Before React 18, its scheduler keeps a message channel open, and so the process alive.
    const flags = ['--test-reporter=tap', '--test-force-exit']
    const report = await run(app, process.execPath, ...flags, 'app.spec.mjs', how)
    expect(report).toContain('# pass 4\n# fail 0')
  })

  test('compiles', async () => {
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--target', 'es2022']
    expect(
      await run(app, process.execPath, tsc, ...flags, '--module', 'preserve', 'typed.ts'),
    ).toBe('')
  })
})
