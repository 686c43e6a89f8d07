/** A content type without its parameters, in lower case. */
export function mediaTypeOf(contentType: string | null | undefined): string {
  const text = contentType ?? ''
  const end = text.indexOf(';')
  return (end < 0 ? text : text.slice(0, end)).trim().toLowerCase()
}

export const isJsonType = (mediaType: string): boolean =>
  mediaType.endsWith('/json') || mediaType.endsWith('+json')

/** A sequence of values, such as NDJSON. A sequence of one value could be mistaken for JSON. */
export const isSequenceType = (mediaType: string): boolean =>
  /(ndjson|jsonl|jsonlines|json-seq|json-stream|\/stream\+json|event-stream)$/.test(mediaType)
