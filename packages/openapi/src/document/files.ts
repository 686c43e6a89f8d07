import { isAbsolute, relative, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { CommandError, reasonOf } from '../command-error'
import { decode } from './decode'
import { parse } from './parse'
import { isUrl, read } from './read'

/** One file of a document. */
export interface DocumentFile {
  /** An absolute path, or a URL after any redirects. */
  address: string
  text: string
  parsed: unknown
}

/** Loads the files of one document, each once, and decides where a `$ref` may lead. */
export interface Files {
  /** Every file that has been loaded. The first is the root. */
  loaded: DocumentFile[]
  /** Loads the root, or a file that `from` refers to. Rejects with a `CommandError`. */
  load(reference: string, from?: DocumentFile): Promise<DocumentFile>
}

export function createFiles(allowRemote: boolean): Files {
  const loaded: DocumentFile[] = []
  const cache = new Map<string, Promise<DocumentFile>>()

  function checkUrl(url: URL): void {
    if (url.username || url.password) throw new Error('a URL may not hold a name or password')
    const root = loaded[0]?.address
    if (!root || allowRemote || (isUrl(root) && new URL(root).origin === url.origin)) return
    throw new Error(`${url.origin} is another origin, which needs --allow-remote`)
  }

  async function loadOnce(requested: string): Promise<DocumentFile> {
    const { address, bytes } = await read(requested, checkUrl).catch((error: unknown) => {
      throw new CommandError(`${displayName(requested)} cannot be read: ${reasonOf(error)}.`)
    })
    const name = displayName(address)
    const text = decode(bytes, name)
    // A description may be a $ref to a page of text.
    const isText = loaded.length > 0 && /\.(md|markdown|txt)$/i.test(address)
    const file = { address, text, parsed: isText ? text : parse(text, name) }
    loaded.push(file)
    return file
  }

  return {
    loaded,
    async load(reference, from) {
      const address = addressOf(reference, from?.address)
      const file = cache.get(address) ?? loadOnce(address)
      cache.set(address, file)
      return file
    },
  }
}

function addressOf(reference: string, base: string | undefined): string {
  if (base === undefined) return isUrl(reference) ? reference : resolve(reference)
  const baseUrl = isUrl(base) ? base : pathToFileURL(base).href
  const url = URL.canParse(reference, baseUrl) ? new URL(reference, baseUrl) : undefined
  if (url && isUrl(url.href)) return url.href
  const isLocal = url?.protocol === 'file:' && !url.host && !/%2f|%(?![\da-f]{2})/i.test(url.href)
  if (isLocal && !isUrl(base)) return fileURLToPath(url)
  throw new CommandError(`A $ref in ${displayName(base)} may not lead to ${url ?? reference}.`)
}

/** An address as messages show it: a URL without its secrets, or a short path. */
export function displayName(address: string): string {
  if (isUrl(address)) return address.replace(/\/\/[^/]*@/, '//').replace(/\?.*/, '')
  const path = relative('.', address)
  return isAbsolute(address) && path.startsWith('..') ? address : path || '.'
}
