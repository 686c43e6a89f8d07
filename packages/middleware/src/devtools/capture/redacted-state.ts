/*
 * A redacted copy of the whole state, for the logger and the extension. The state is immutable, so
 * an object is copied once, and an action costs only what it changed. The exception is an action
 * that brings a new secret, because any of the earlier copies may show it.
 */
import { isObject, isPlainObject } from '../../values/kinds'
import { REDACTED } from './secret-patterns'
import type { Secrets } from './secrets'
import { isSecretField, isSensitiveAction, snapshot } from './snapshot'

/** In characters, for each value that is neither a plain object nor an array. */
const BUDGET = 1_000_000
const MAX_DEPTH = 100

/** The copy of an object, and of the name under which it was found. */
interface Copy {
  name: string
  field: [name: string, value: unknown]
}

export function createStateRedactor(secrets: Secrets): (state: unknown) => unknown {
  /** Learning from an object again would push more recent secrets out of memory. */
  const studied = new WeakSet<object>()
  const parents = new Set<object>()
  let copies = new WeakMap<object, Copy>()
  let learnt = secrets.learnt

  function copyField(name: string, value: unknown, learns: boolean, alias = name): Copy['field'] {
    const known = isObject(value) ? copies.get(value) : undefined
    if (known?.name === name) return known.field
    if (learns) secrets.learn(alias, value)
    const shown = isSecretField(secrets, alias, value) ? REDACTED : copyValue(value, learns)
    const field: Copy['field'] = [secrets.scrub(name), shown]
    if (isObject(value) && !parents.has(value)) copies.set(value, { name, field })
    return field
  }

  function copyValue(value: unknown, isInNewObject: boolean): unknown {
    if (!isObject(value))
      return snapshot(value, secrets, { budget: BUDGET, learns: isInNewObject }).value
    const learns = !studied.has(value)
    studied.add(value)
    const isContainer = Array.isArray(value) || (isPlainObject(value) && !isSensitiveAction(value))
    if (!isContainer || secrets.isRemembered(value))
      return snapshot(value, secrets, { budget: BUDGET, learns }).value
    if (parents.has(value)) return '[circular]'
    if (parents.size >= MAX_DEPTH) return '[nested too deep]'
    parents.add(value)
    try {
      if (Array.isArray(value)) return value.map((item) => copyField('', item, learns)[1])
      return Object.fromEntries(
        Object.keys(value).map((name) =>
          copyField(name, value[name], learns, secrets.nameOfField(value, name)),
        ),
      )
    } catch {
      return '[unreadable]'
    } finally {
      parents.delete(value)
    }
  }

  function copyState(state: unknown): unknown {
    if (secrets.learnt !== learnt) copies = new WeakMap()
    learnt = secrets.learnt
    return copyField('', state, true)[1]
  }

  return (state) => {
    const copy = copyState(state)
    return secrets.learnt === learnt ? copy : copyState(state)
  }
}
