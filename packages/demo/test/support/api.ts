import { onTestFinished } from 'vitest'
import { createApp } from '../../src/server/app'
import { openDatabase } from '../../src/server/database'
import { listen } from '../../src/server/listen'

export const lunch = { name: 'Lunch', amount: 12.5, spentOn: '2026-03-01', category: 'food' }

export function client(url) {
  return async (method, path, body?, headers?) => {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array
    const response = await fetch(`${url}/api${path}`, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      body: isRaw ? body : JSON.stringify(body),
    })
    return { status: response.status, body: response.status === 204 ? null : await response.json() }
  }
}

/** The real API on an empty database, for as long as the test runs. */
export async function startApi() {
  const { url, close } = await listen(createApp(openDatabase(':memory:')), 0)
  onTestFinished(close)
  return { url, call: client(url) }
}
