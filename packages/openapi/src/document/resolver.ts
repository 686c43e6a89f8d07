import { dirname, isAbsolute, relative, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { BaseResolver, Source, type Document } from '@redocly/openapi-core'
import { CommandError, reasonOf } from '../command-error'
import { decode } from './decode'
import { parse } from './parse'
import { isUrl, read } from './read'

/** An address as messages show it: a URL without its secrets, or a short path. */
export function displayName(address: string): string {
  if (isUrl(address)) return address.replace(/\/\/[^/]*@/, '//').replace(/\?.*/, '')
  const path = relative('.', address)
  return isAbsolute(address) && path.startsWith('..') ? address : path || '.'
}

/** Loads the files of one document for the bundler, and decides where a `$ref` may lead. */
export class Resolver extends BaseResolver {
  /** Every file that has been parsed. The first is the root. */
  readonly documents: Document[] = []

  constructor(private readonly allowRemote: boolean) {
    super()
  }

  override resolveExternalRef(base: string | null, ref: string): string {
    if (base === null) return isUrl(ref) ? ref : resolve(ref)
    const url = new URL(ref, isUrl(base) ? base : pathToFileURL(dirname(base) + '/'))
    if (isUrl(url.href)) return url.href
    if (url.protocol === 'file:' && !url.host && !isUrl(base)) return fileURLToPath(url)
    throw new CommandError(`A $ref in ${displayName(base)} may not lead to ${url.href}.`)
  }

  override async loadExternalRef(address: string): Promise<Source> {
    const file = displayName(address)
    try {
      const result = await read(address, (url) => this.checkUrl(url))
      return new Source(result.address, decode(result.bytes, file))
    } catch (error) {
      if (error instanceof CommandError) throw error
      throw new CommandError(`${file} cannot be read: ${reasonOf(error)}.`)
    }
  }

  override parseDocument(source: Source): Document {
    const file = source.absoluteRef
    // A description may be a $ref to a page of text.
    const isText = this.documents.length > 0 && /\.(md|markdown|txt)$/i.test(file)
    const document = {
      source,
      parsed: isText ? source.body : parse(source.body, displayName(file)),
    }
    this.documents.push(document)
    return document
  }

  private checkUrl(url: URL): void {
    if (url.username || url.password) throw new Error('a URL may not hold a name or password')
    const root = this.documents[0]?.source.absoluteRef
    if (!root || this.allowRemote || (isUrl(root) && new URL(root).origin === url.origin)) return
    throw new Error(`${url.origin} is another origin, which needs --allow-remote`)
  }
}
