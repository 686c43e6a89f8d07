import type { RecordedAction, RequestRecord } from '../record'
import { comment } from './literal'

/** The start or the end of the request that a test knows by `number`. */
export interface RecordedEvent extends RecordedAction {
  record: RequestRecord
  number: number
  isEnd: boolean
}

const USE_HAR =
  'Dispatch the thunk or saga yourself, and serve its responses with toHar() and replayHar.'

export const startedOf = ({ actions }: RequestRecord): RecordedAction | undefined =>
  actions.find(({ role }) => role === 'started')

export const finalOf = ({ actions }: RequestRecord): RecordedAction | undefined =>
  actions.find(({ role }) => role === 'final')

/** The starts and ends of the middleware's requests that have ended, in the order that they happened. */
export function eventsOf(all: readonly RequestRecord[]): RecordedEvent[] {
  const records = all.filter((record) => finalOf(record) && record.reply?.status !== 0)
  if (!records.length) {
    throw new Error(
      all.some(({ source }) => source)
        ? `toTest: only requests of the middleware can be replayed, and none has ended. ${USE_HAR}`
        : 'toTest: no request has ended yet, so there is nothing to replay.',
    )
  }
  return records
    .flatMap((record, index) => [
      { ...startedOf(record)!, record, number: index + 1, isEnd: false },
      { ...finalOf(record)!, record, number: index + 1, isEnd: true },
    ])
    .sort((a, b) => a.order - b.order)
}

/** Comments, with an empty line after them, on the records that a test leaves out. */
export function describeLeftOut(records: readonly RequestRecord[]): string {
  const calls = records.filter(({ source }) => source).length
  const pending = records.filter(({ source, outcome }) => !source && outcome === 'pending')
  const types = [...new Set(pending.map(({ type }) => type))].join(', ')
  const sentences = [
    ...(calls ? [`Calls that the middleware did not make are left out (${calls}).`, USE_HAR] : []),
    ...(types ? [`Requests that had not ended are left out: ${types}.`] : []),
  ]
  return sentences.length ? `${sentences.map(comment).join('\n')}\n\n` : ''
}
