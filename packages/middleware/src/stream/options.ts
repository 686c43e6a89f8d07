import type { ActiveRequest } from '../engine/plugin'
import { ofType, oneOf } from '../values/option-rule'

const FORMATS = ['sse', 'ndjson', 'text'] as const

export type StreamFormat = (typeof FORMATS)[number]

/** The spec of a request that streams, as the plugin sees it. */
export type StreamSpec = ActiveRequest['spec'] & {
  stream: StreamFormat
  until?: ((message: unknown) => unknown) | undefined
}

export const OPTION_RULES = { stream: oneOf(...FORMATS), until: ofType('function') }

export const chunkType = (type: string): string => `${type}_CHUNK`

/** A copy of the spec, if it asks for a stream. Throws for options that cannot go together. */
export function toStreamSpec(
  spec: ActiveRequest['spec'] & Partial<StreamSpec>,
): StreamSpec | undefined {
  const { stream, until, run, responseType = 'auto' } = spec
  if (stream === undefined) {
    if (until) throw new Error('until does nothing without stream')
    return undefined
  }
  if (!FORMATS.includes(stream)) throw new Error(`stream must be one of ${FORMATS.join(', ')}`)
  if (run) throw new Error('a stream needs a url in place of run')
  const fits = responseType === 'auto' || responseType === (stream === 'ndjson' ? 'json' : 'text')
  if (!fits) {
    throw new Error(
      `responseType '${responseType}' does not go with stream '${stream}'; leave it out`,
    )
  }
  return { ...spec, stream }
}
