import type { RequestRecord } from '../devtools'
import { spellingsOf } from '../devtools/url-parts'

const METHOD = /^(get|head|post|put|patch|delete|options|run)$/

export const FLAGS = ['stale', 'held', 'queued', 'joined', 'cached', 'superseded'] as const

/**
 * Returns the test for a filter, all of whose words must be among the terms. Beside other words, a
 * method is matched as one, so that `POST /api` does not find `GET /api/posts`.
 */
export function createFilter(text: string): (method: string, terms: () => unknown[]) => boolean {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean)
  return (method, terms) => {
    if (!words.length) return true
    const all = [method, ...terms()].join(' ').toLowerCase()
    return words.every((word) =>
      words.length > 1 && METHOD.test(word) ? word === method.toLowerCase() : all.includes(word),
    )
  }
}

/** All that a request's row and its attempts show. */
export const termsOf = (record: RequestRecord): unknown[] => [
  record.type,
  record.actionBefore?.action.type,
  ...spellingsOf(record.url),
  record.outcome,
  record.reply?.status,
  ...record.attempts.flatMap(({ reply, failure }) => [reply?.status, failure]),
  ...FLAGS.filter((flag) => record[flag]),
]
