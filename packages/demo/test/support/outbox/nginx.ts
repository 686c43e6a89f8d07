import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import which from 'which'

/** Debian installs it in a folder that is only on root's PATH. */
export const nginxPath = ['nginx', '/usr/sbin/nginx']
  .map((name) => which.sync(name, { nothrow: true }))
  .find(Boolean)

const configOf = (folder, port) => `
daemon off;
master_process off;
pid ${folder}/nginx.pid;
events {}
http {
  ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${folder};`).join('\n')}
  access_log off;
  default_type text/html;
  server {
    listen 127.0.0.1:${port};
    root ${folder};
    location = /login { return 200 '<!doctype html><html><body>Sign in</body></html>'; }
    location /api/ {
      if (-f ${folder}/misrouted) { return 404; }
      if ($cookie_session != valid) { return 302 /login; }
      proxy_pass http://unix:${folder}/api.sock;
    }
  }
}`

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/**
 * A real nginx on loopback, for as long as the test runs. It serves the page, and passes `/api` on
 * to `api` for those who have the cookie `session=valid`. Everyone else is sent to a login page.
 */
export async function startNginx(html: string, api) {
  const folder = mkdtempSync(join(tmpdir(), 'courier-'))
  const port = await findFreePort()
  writeFileSync(join(folder, 'index.html'), html)
  writeFileSync(join(folder, 'nginx.conf'), configOf(folder, port))

  const upstream = createServer(api)
  const startApi = () => once(upstream.listen(join(folder, 'api.sock')), 'listening')
  const stopApi = () => new Promise((resolve) => upstream.close(resolve).closeAllConnections())
  await startApi()

  const nginx = spawn(nginxPath, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'])
  const exited = once(nginx, 'exit')
  let errors = ''
  nginx.stderr.on('data', (text) => (errors += text))
  onTestFinished(async () => {
    nginx.kill()
    await Promise.all([exited, stopApi()])
    rmSync(folder, { recursive: true, force: true })
  })

  const url = `http://127.0.0.1:${port}`
  await Promise.race([
    vi.waitFor(() => fetch(url, { method: 'HEAD' }), { timeout: 20_000 }),
    exited.then(() => Promise.reject(new Error(`nginx has exited: ${errors}`))),
  ])

  const flag = join(folder, 'misrouted')
  return {
    url,
    startApi,
    stopApi,
    /** While it is set, nginx answers for the API with its own 404 page. */
    setMisrouted: (isMisrouted) => (isMisrouted ? writeFileSync(flag, '') : rmSync(flag)),
  }
}
