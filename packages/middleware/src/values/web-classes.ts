/*
 * Tests for web platform classes, by their methods. `instanceof` fails across realms, and React
 * Native's classes have no `Symbol.toStringTag`.
 */
import { isArrayBuffer, isFunction, isObject, tagOf } from './kinds'

const hasMethods = (value: unknown, ...names: string[]): value is Record<string, unknown> =>
  isObject(value) && names.every((name) => isFunction(value[name]))

/** A `File` is one too. */
export const isBlob = (value: unknown): value is Blob =>
  hasMethods(value, 'slice') && typeof value.size === 'number' && typeof value.type === 'string'

export const isSearchParams = (value: unknown): value is URLSearchParams =>
  hasMethods(value, 'append', 'sort')

export const isFormData = (value: unknown): value is FormData =>
  hasMethods(value, 'append') && (tagOf(value) === 'FormData' || isFunction(value.getParts))

export const isHeaders = (value: unknown): value is Headers =>
  hasMethods(value, 'append', 'get', 'forEach') && !isSearchParams(value) && !isFormData(value)

export const isResponse = (value: unknown): value is Response =>
  hasMethods(value, 'text') &&
  typeof value.status === 'number' &&
  hasMethods(value.headers, 'forEach')

/** A web stream or one of Node's. Either can be read only once. */
export const isStream = (value: unknown): boolean =>
  isObject(value) && ('getReader' in value || Symbol.asyncIterator in value)

/** An `ArrayBuffer`, or a view of one. */
export const isBytes = (value: unknown): value is ArrayBuffer | ArrayBufferView =>
  ArrayBuffer.isView(value) || isArrayBuffer(value)
