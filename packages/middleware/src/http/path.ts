/*
 * Placeholders. `{name}` needs a value wherever it stands in the path, and so does `:name` at the
 * start of a segment. Inside a segment, a colon is just a colon unless `path` has that name.
 */
import { hasOwn, isUnsafeInteger } from '../values/kinds'
import { simplify, toText } from './fields'
import { unsendable } from './unsendable'

type PathValue = string | number | bigint | boolean | Date

/** Values for the placeholders of a URL. */
export type PathValues = Record<string, PathValue | readonly PathValue[] | undefined>

const has = (path: PathValues, name: string): boolean =>
  name in Object.prototype ? hasOwn(path, name) : name in path

/** Fills the part of a URL before its query. A value is never read for further placeholders. */
export function fillPath(template: string, path: PathValues): string {
  const placeholder = /\{([^{}]+)\}|:(\w+)/g
  let filled = ''
  let end = 0
  for (let match = placeholder.exec(template); match; match = placeholder.exec(template)) {
    filled += template.slice(end, match.index) + fill(match, path)
    end = placeholder.lastIndex
  }
  return filled + template.slice(end)
}

function fill(match: RegExpExecArray, path: PathValues): string {
  const { 0: written, 1: braced, 2: afterColon = '', index, input } = match
  const name = braced ?? afterColon
  const isGiven = has(path, name)
  const isRequired = braced !== undefined || index === 0 || input[index - 1] === '/'
  if (!isGiven && !isRequired) return written
  const value = isGiven ? path[name] : undefined
  if (!Array.isArray(value)) return toSegment(name, value)
  if (!value.length) throw unsendable('path', name, 'the array is empty')
  return value.map((item) => toSegment(name, item)).join('/')
}

/** A query may hold braces of its own, as JSON does, so only names that `path` has are filled. */
export function fillQuery(query: string, path: PathValues): string {
  return query.replace(/\{([^{}]+)\}/g, (written, name: string) =>
    has(path, name) ? encode(name, path[name]) : written,
  )
}

function toSegment(name: string, value: unknown): string {
  const segment = encode(name, value)
  if (segment === '' || segment === '.' || segment === '..') {
    throw unsendable('path', name, 'nothing, "." or ".." would lead to another route')
  }
  return segment
}

function encode(name: string, given: unknown): string {
  const value = simplify(given, 'path', name)
  if (value === undefined || value === null) throw unsendable('path', name, 'it is missing')
  if (Number.isNaN(value)) throw unsendable('path', name, 'it is NaN')
  if (isUnsafeInteger(value)) {
    const advice = process.env.NODE_ENV !== 'production' && 'read such ids as text, with parseJson'
    throw unsendable('path', name, 'the number is too large to be exact', advice)
  }
  return encodeURIComponent(toText({ name, value }, 'path'))
}
