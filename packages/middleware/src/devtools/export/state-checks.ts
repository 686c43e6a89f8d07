import { isObject } from '../../values/kinds'
import type { Path, RequestRecord, StateEffect } from '../record'
import { finalOf } from './events'
import { access, Code, literal } from './literal'
import { isTransformed } from './request-source'
import { dataOf } from './response-source'

/** What the payload of the final action will be in the test, as far as that is known. */
function replayedPayload(record: RequestRecord): unknown {
  const { outcome, reply } = record
  if (isTransformed(record)) return finalOf(record)!.standIn
  if (outcome === 'success') return reply?.streamed ? undefined : reply && dataOf(reply)
  const details = outcome === 'http' && reply && { status: reply.status, body: dataOf(reply) }
  return { kind: outcome, message: '', ...details }
}

const holds = (value: unknown, path: Path): boolean =>
  path.reduce((inner, key) => (isObject(inner) ? inner[key] : undefined), value) !== undefined

/**
 * The assertions on `state` that hold once a request has ended.
 *
 * @param payload The name of the variable that holds the payload of its final action.
 * @param replayed All the records that the test replays.
 */
export function stateChecksOf(
  record: RequestRecord,
  payload: string,
  replayed: readonly RequestRecord[],
): string[] {
  const data = replayedPayload(record)
  const isMet = ({ needs }: StateEffect): boolean =>
    needs === undefined ||
    needs === record.requestId ||
    replayed.some(({ requestId, reply }) => requestId === needs && reply?.fidelity === 'whole')

  function toMatcher(effect: StateEffect): string | false {
    switch (effect.kind) {
      case 'stores':
        return holds(data, effect.from) && `toEqual(${access(payload, effect.from)})`
      case 'sets':
        return `toBe(${literal(effect.value)})`
      case 'removes':
        return `not.toContainEqual(expect.objectContaining(${literal({ id: effect.id })}))`
      case 'lists': {
        const fields = Object.entries(effect.fields)
          .filter(([, from]) => holds(data, from))
          .map(([name, from]) => [name, new Code(access(payload, from))])
        return (
          fields.length > 0 &&
          `toContainEqual(expect.objectContaining(${literal(Object.fromEntries(fields))}))`
        )
      }
    }
  }

  // The test stores no results, and a later action may have changed the same place again.
  const actions = record.actions.filter(({ role }) => role)
  const effects = new Map(
    actions.flatMap(({ effects = [] }) => effects.map((effect) => [effect.path.join('.'), effect])),
  )
  return [...effects.values()].filter(isMet).flatMap((effect) => {
    const matcher = toMatcher(effect)
    return matcher ? `expect(${access('state', effect.path)}).${matcher}` : []
  })
}
