import { isSyncFunction } from '../checks/rules'
import type { ActiveRequest } from '../engine/plugin'
import { listOf, ofType, oneOf, type OptionRule } from '../values/option-rule'

const FORMATS = ['sse', 'ndjson', 'text'] as const

export type StreamFormat = (typeof FORMATS)[number]

/** The spec of a request that streams, as the plugin sees it. */
export type StreamSpec = ActiveRequest['spec'] & {
  stream: StreamFormat
  until?: ((message: unknown) => unknown) | undefined
  includeLast?: boolean | undefined
  failWhen?: ((message: unknown) => unknown) | undefined
  events?: readonly string[] | undefined
  reconnect?: boolean | undefined
}

/** An async function's promise would be truthy for every message. */
const PREDICATE: OptionRule = [isSyncFunction, 'a function that is not async']

export const OPTION_RULES = {
  stream: oneOf(...FORMATS),
  until: PREDICATE,
  includeLast: ofType('boolean'),
  failWhen: PREDICATE,
  events: listOf('string'),
  reconnect: ofType('boolean'),
}

export const chunkType = (type: string): string => `${type}_CHUNK`

/** A copy of the spec, if it asks for a stream. Throws for options that cannot go together. */
export function toStreamSpec(
  spec: ActiveRequest['spec'] & Partial<StreamSpec>,
): StreamSpec | undefined {
  const { stream, until, includeLast, failWhen, events, reconnect, responseType = 'auto' } = spec
  if (stream === undefined) {
    if (!(until || includeLast || failWhen || events || reconnect)) return undefined
    const name = Object.keys(OPTION_RULES).find((option) => Reflect.get(spec, option))
    throw new Error(`${name} does nothing without stream`)
  }
  if (!FORMATS.includes(stream)) throw new Error(`stream must be one of ${FORMATS.join(', ')}`)
  if (spec.run) throw new Error('a stream needs a url in place of run')
  if (includeLast && !until) throw new Error('includeLast does nothing without until')
  if (events && stream !== 'sse') throw new Error("events needs stream 'sse'")
  if (reconnect && (stream !== 'sse' || spec.method !== 'GET')) {
    throw new Error("reconnect needs stream 'sse' and method GET; otherwise use retry")
  }
  const fits = responseType === 'auto' || responseType === (stream === 'ndjson' ? 'json' : 'text')
  if (!fits) {
    throw new Error(
      `responseType '${responseType}' does not go with stream '${stream}'; leave it out`,
    )
  }
  return { ...spec, stream }
}
