import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { onTestFinished } from 'vitest'

const command = createRequire(import.meta.url).resolve('@stoplight/prism-cli/dist/index.js')

/** Prism on loopback, which answers 4xx to a request that the document does not allow. */
export function startPrism(document): Promise<string> {
  const args = [command, 'mock', document, '--host', '127.0.0.1', '--port', '0']
  const prism = spawn(process.execPath, [...args, '--multiprocess=false'])
  onTestFinished(() => void prism.kill())
  return new Promise((resolve, reject) => {
    let output = ''
    const read = (text) => {
      output += text
      const [, url] = /listening on (http:\/\/[\d.]+:\d+)\s/.exec(output) ?? []
      if (url) resolve(url)
    }
    prism.stdout.on('data', read)
    prism.stderr.on('data', read)
    prism.on('exit', () => reject(new Error(output)))
  })
}
