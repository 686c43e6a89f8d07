import { isFunction } from '../../values/kinds'

/** A field of React Native's `FormData`: a string, or a file that is identified by its `uri`. */
interface NativePart {
  fieldName: string
  string?: string
}

/** The fields of a form, in order. React Native's cannot be iterated, and has `getParts`. */
export function formEntries(form: FormData): [name: string, value: unknown][] {
  const native = form as { getParts?(): NativePart[] }
  if (!isFunction(native.getParts)) return [...form]
  return native.getParts().map((part) => [part.fieldName, part.string ?? { file: true }])
}
