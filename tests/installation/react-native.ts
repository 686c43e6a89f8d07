/*
 * React Native's JavaScript, unchanged, in a realm that has none of Node's web classes. Only the
 * three native modules beneath it are ours: they keep blobs, and send what they are given.
 */
import { mkdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { build } from 'esbuild'
import { run } from './run'

/** What the parts of React Native that we load import, and the tool that strips their types. */
export const LIBRARIES = [
  'abort-controller@3',
  'base64-js@1',
  'event-target-shim@5',
  'flow-remove-types@2',
  'invariant@2',
  'whatwg-fetch@3',
]

/** Bundles `phone.js`. React Native is only unpacked: installed, it brings hundreds of packages. */
export async function bundleWith(app, version) {
  const folder = join(app, `react-native-${version}`)
  mkdirSync(folder)
  await run(app, 'npm', 'pack', '--silent', '--prefer-offline', `react-native@${version}`)
  const sources = ['package/Libraries', 'package/src']
  await run(folder, 'tar', '-xzf', `${folder}.tgz`, '--strip-components=1', ...sources)

  const removeTypes = createRequire(join(app, 'phone.js'))('flow-remove-types')
  const flow = {
    name: 'flow',
    setup: ({ onLoad }) =>
      onLoad({ filter: /react-native-[\d.]+[/\\]/ }, ({ path }) => {
        const source = readFileSync(path, 'utf8')
        // A field with only a type would hide an inherited setter, but a private one has to stay.
        const ignoreUninitializedFields = !source.includes('this.#')
        return { contents: String(removeTypes(source, { ignoreUninitializedFields })) }
      }),
  }
  const { outputFiles } = await build({
    entryPoints: [join(app, 'phone.js')],
    alias: { 'react-native': folder },
    resolveExtensions: ['.ios.js', '.js'],
    define: { __DEV__: 'false', 'process.env.NODE_ENV': '"development"' },
    plugins: [flow],
    bundle: true,
    write: false,
  })
  return outputFiles[0].text
}

/** Runs a bundle. `files` are the phone's, by URI, and `queries` is what reached the native side. */
export function startPhone(bundle, { files = {}, globals = {} } = {}) {
  const timers = { setTimeout, clearTimeout, setInterval, clearInterval, queueMicrotask }
  const realm = createContext({ ...timers, console, performance, ...globals })
  const emit = (...args) => realm.__rctDeviceEventEmitter.emit(...args)
  const blobs = new Map()
  const controllers = []
  const queries = []
  const bytesOf = ({ blobId, offset, size }) => blobs.get(blobId).subarray(offset, offset + size)

  /** Like the native code, it takes a value of an unknown shape for an empty one. */
  function contentOf({ string, base64, blob, uri }) {
    if (blob) return bytesOf(blob)
    return base64 ? Buffer.from(base64, 'base64') : Buffer.from(string ?? files[uri] ?? '')
  }

  function initOf({ method, headers, data }) {
    if (!data.formData) return { method, headers, body: method === 'GET' ? null : contentOf(data) }
    const parts = data.formData.flatMap((part) => {
      const head = Object.entries(part.headers).map((header) => `${header.join(': ')}\r\n`)
      return [`--boundary\r\n${head.join('')}\r\n`, contentOf(part), '\r\n']
    })
    return {
      method,
      headers: { ...headers, 'content-type': 'multipart/form-data; boundary=boundary' },
      body: new Blob([...parts, '--boundary--\r\n']),
    }
  }

  async function exchange(id, query) {
    const init = initOf(query)
    const response = await fetch(query.url, { ...init, signal: controllers[id].signal })
    const sent = init.body?.length ?? init.body?.size
    if (sent) emit('didSendNetworkData', [id, sent, sent])
    const headers = Object.fromEntries(response.headers)
    emit('didReceiveNetworkResponse', [id, response.status, headers, response.url])
    const bytes = Buffer.from(await response.arrayBuffer())
    blobs.set(`response-${id}`, bytes)
    const blob = { blobId: `response-${id}`, offset: 0, size: bytes.length }
    emit('didReceiveNetworkData', [id, { ...blob, type: headers['content-type'] }])
  }

  const modules = {
    Networking: {
      sendRequest(query, onId) {
        const id = queries.push(query)
        controllers[id] = new AbortController()
        onId(id)
        exchange(id, query).then(
          () => emit('didCompleteNetworkResponse', [id, '', false]),
          (error) => emit('didCompleteNetworkResponse', [id, error.message, false]),
        )
      },
      abortRequest: (id) => controllers[id].abort(),
    },
    BlobModule: {
      getConstants: () => ({}),
      addNetworkingHandler() {},
      createFromParts(parts, blobId) {
        const buffers = parts.map(({ type, data }) => contentOf({ [type]: data }))
        blobs.set(blobId, Buffer.concat(buffers))
      },
    },
    FileReaderModule: {
      readAsText: async (blob, encoding) => new TextDecoder(encoding).decode(bytesOf(blob)),
      readAsDataURL: async (blob) => `data:;base64,${bytesOf(blob).toString('base64')}`,
    },
  }
  realm.__turboModuleProxy = (name) => modules[name]
  realm.nativeModuleProxy = {}
  runInContext(`var global = globalThis, window = globalThis, self = globalThis;${bundle}`, realm)
  return { ...realm.app, queries, bytesOf }
}
