/** Request headers. Names merge without regard to case; `undefined` or `null` removes one. */
export type HeaderValues = Record<string, string | number | null | undefined> | Headers

/** Later sources win. Throws for a header that HTTP cannot carry. */
export function mergeHeaders(sources: (HeaderValues | null | undefined)[]): Headers {
  const merged = new Headers()
  for (const source of sources) {
    for (const [name, value] of source?.forEach
      ? (source as Headers)
      : Object.entries(source ?? {})) {
      try {
        if (value == null) merged.delete(name)
        else merged.set(name, value as string)
      } catch {
        // The platform's own error quotes the value, which may be a credential.
        throw new Error(`no valid value for ${name}`)
      }
    }
  }
  return merged
}
