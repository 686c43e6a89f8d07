/*
 * Chromium over its DevTools pipe, without Playwright. Playwright keeps every page visible and
 * focused, and Chromium does not freeze such a page.
 */
import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { executablePath } from './chromium'

const FLAGS = [
  '--headless',
  '--no-sandbox',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-dev-shm-usage',
  '--remote-debugging-pipe',
]

export function launchPlainChromium() {
  const profile = mkdtempSync(join(tmpdir(), 'courier-'))
  const chromium = spawn(executablePath, [...FLAGS, `--user-data-dir=${profile}`, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  })
  const exited = once(chromium, 'exit')
  const [, , , input, output] = chromium.stdio
  const responses = new EventEmitter()
  let lastId = 0
  let unfinished = ''

  output.setEncoding('utf8').on('data', (text) => {
    const messages = (unfinished + text).split('\0')
    unfinished = messages.pop()
    for (const message of messages.map((each) => JSON.parse(each))) {
      responses.emit(String(message.id), message)
    }
  })

  async function send(method, params = {}, sessionId = undefined) {
    const id = ++lastId
    input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`)
    const [{ result, error }] = await once(responses, String(id))
    if (error) throw new Error(`${method}: ${error.message}`)
    return result
  }

  onTestFinished(async () => {
    void send('Browser.close')
    await exited
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  })

  /** Opens the outbox's test page in a new tab, in front of the others. */
  return async function openTab(url) {
    const { targetId } = await send('Target.createTarget', { url })
    const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true })

    async function evaluate(expression) {
      const options = { expression, awaitPromise: true, returnByValue: true }
      const { result, exceptionDetails } = await send('Runtime.evaluate', options, sessionId)
      if (exceptionDetails) throw new Error(exceptionDetails.exception.description)
      return result.value
    }
    await vi.waitFor(() => evaluate('app.waiting'), { timeout: 30_000 })

    return {
      evaluate,
      call: (name, ...args) => evaluate(`app.${name}(...${JSON.stringify(args)})`),
      setLifecycle: (state) => send('Page.setWebLifecycleState', { state }, sessionId),
    }
  }
}
