import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Runs the demo as its command does, and resolves once it has printed its address. */
export async function startDemo(env) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'src/main.ts'], {
    cwd: new URL('../..', import.meta.url),
    env: { ...process.env, NODE_ENV: undefined, PORT: '0', ...env },
  })
  const closed = once(child, 'close')
  let output = ''
  const url = await new Promise((resolve, reject) => {
    const read = (chunk) => {
      const address = /demo: (http\S+)\n/.exec((output += chunk))
      if (address) resolve(address[1])
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    closed.then(([code]) => reject(new Error(`exit ${code}: ${output}`)))
  })
  return { url, kill: () => (child.kill('SIGKILL'), closed) }
}
