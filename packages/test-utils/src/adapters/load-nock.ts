/* Loads nock, also where Jest has made the process look like a browser. */
import { createRequire } from 'node:module'
import type * as Jest from '@jest/globals'
import type Nock from 'nock'
import { load, nodeGlobals } from '../context/platform'

const INTERCEPTORS = ['@mswjs/interceptors', '@mswjs/interceptors/presets/node']

export function loadNock(): typeof Nock {
  if (!canFindInterceptors()) pointJestToNodeBuilds()
  return load('nock') as typeof Nock
}

function canFindInterceptors(): boolean {
  try {
    return INTERCEPTORS.every((name) => createRequire(load.resolve('nock')).resolve(name))
  } catch {
    return false
  }
}

/** Under jsdom, Jest 29 resolves packages to their browser builds, and nock needs those for Node. */
function pointJestToNodeBuilds(): void {
  const { jest } = load('@jest/globals') as typeof Jest
  // Within Jest, `node:module` is a stand-in. Its process was started by Node's own.
  const nodeModule = nodeGlobals.process.mainModule!.require('node:module') as {
    createRequire: typeof createRequire
  }
  const { resolve } = nodeModule.createRequire(load.resolve('nock'))
  for (const name of INTERCEPTORS) jest.doMock(name, () => load(resolve(name)), { virtual: true })
}
