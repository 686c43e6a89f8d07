import type { RequestAction } from '../actions/request-action'
import type { OfState } from '../actions/spec'
import { isFunction, isObject, isString } from '../values/kinds'
import { checkOptions, ofType } from '../values/option-rule'
import type { Classify } from './disposition'
import type { OutboxProblem } from './problem'
import type { OutboxStorage } from './stored/storage'

export interface Creator {
  (...args: never[]): RequestAction
  readonly type: string
}

/** The options of `outboxPlugin`. */
export interface OutboxOptions<State = unknown> {
  /** The creators whose writes are stored. Each is identified by its type, so keep that across releases. */
  requests: readonly Creator[]
  /**
   * The id of whoever is signed in. While it is `null` or `undefined`, nothing is stored or sent.
   * @default one owner for all, which suits only an app without accounts
   */
  owner?: OfState<State, string | number | null | undefined> | undefined
  /**
   * The header that carries a write's idempotency key. With `false`, a write may be applied twice.
   * @default 'Idempotency-Key'
   */
  header?: string | false | undefined
  /** @default IndexedDB */
  storage?: OutboxStorage | undefined
  /**
   * The name of the IndexedDB database, and the prefix of each storage key. Apps that share an
   * origin each need their own.
   * @default 'courier-outbox'
   */
  name?: string | undefined
  /**
   * Decides what a failed try means for the stored write: `'retry'` without limit, `'remove'`, or
   * `'keep'` it as failed. Return `undefined` for the outbox's own rule. It is not asked about aborts.
   * @example classify: ({ status }) => (status === 403 ? 'keep' : undefined)
   */
  classify?: Classify | undefined
  /**
   * Is told of each write that has failed, is blocked or cannot be sent, and of a storage that fails.
   * @default logs the problem's message to the console
   */
  onProblem?: ((problem: OutboxProblem) => void) | undefined
}

const isCreator = (value: unknown): boolean => isFunction(value) && 'type' in value

const isStorage = (value: unknown): boolean =>
  isObject(value) && ['getItem', 'setItem', 'removeItem'].every((name) => isFunction(value[name]))

export function checkOutboxOptions(options: OutboxOptions<never>): void {
  if (!options?.requests) throw new TypeError('outboxPlugin needs { requests }.')
  checkOptions('outboxPlugin', options, {
    requests: [
      (value) => Array.isArray(value) && value.every(isCreator),
      'an array of creators, such as [expenses.add] without parentheses',
    ],
    owner: ofType('function'),
    header: [
      (value) => value === false || (isString(value) && /^[\w!#$%&'*+.^`|~-]+$/.test(value)),
      "a header's name, or false",
    ],
    storage: [isStorage, 'an object with getItem, setItem and removeItem'],
    name: [
      (value) => isString(value) && /^[\w.-]+$/.test(value),
      'letters, digits, ".", "-" or "_"',
    ],
    classify: ofType('function'),
    onProblem: ofType('function'),
  })
  const types = Array.from(new Set(options.requests), ({ type }) => type)
  const twice = types.find((type, index) => types.indexOf(type) !== index)
  if (twice !== undefined) {
    throw new TypeError(`outboxPlugin: two creators have the type ${twice}; list only one.`)
  }
}
