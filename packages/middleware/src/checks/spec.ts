import { OPTIONS, optionsThat } from '../actions/option-names'
import type { RequestAction } from '../actions/request-action'
import { hasOwn, isFunction, isString } from '../values/kinds'
import {
  invalidOptionError,
  findInvalidOption,
  type OptionRule,
  type OptionRules,
} from '../values/option-rule'
import { specAdvice } from './advice'
import { anything, specRules } from './rules'
import { createSpecWarnings } from './spec-warnings'

/** The options that a store's plugins add. */
export type AddedOptions = Record<string, OptionRule | true>

/** Throws a `TypeError` for a malformed spec. */
export type SpecCheck = (action: RequestAction) => void

export const isOption = (name: string, added: AddedOptions): boolean =>
  hasOwn(OPTIONS, name) || hasOwn(added, name)

/** The check that stays in production: a `url` or `run`, and no option that would be ignored. */
export function createNameCheck(added: AddedOptions): SpecCheck {
  const httpOptions = optionsThat('needsHttp')
  return ({ type, meta: { request } }) => {
    const invalid = (name: string): TypeError => new TypeError(`${type}: invalid option "${name}"`)
    if (!isString(request.url) && !isFunction(request.run)) throw invalid('url')
    for (const name in request) {
      const fits = isOption(name, added) && !(request.run && httpOptions.includes(name))
      if (!fits && isGiven(request, name)) throw invalid(name)
    }
  }
}

/** A spec with `run` may have an empty `url`. */
function isGiven(spec: object, name: string): boolean {
  const value: unknown = Reflect.get(spec, name)
  return value !== undefined && !(name === 'url' && value === '')
}

/** The check of development builds: every value is tested, and each error names its fix. */
export function createValueCheck(added: AddedOptions): SpecCheck {
  const rules: OptionRules = specRules()
  for (const [name, rule] of Object.entries(added)) rules[name] = rule === true ? anything() : rule
  const httpOptions = optionsThat('needsHttp')
  const warnOfSlips = createSpecWarnings()

  return ({ type, meta: { request } }) => {
    if (!isString(type)) throw new TypeError('A request action needs a string as its type.')
    const invalid = findInvalidOption(request, rules)
    if (invalid !== undefined) throw explain(type, invalid, rules)
    if (!request.run && request.url === undefined) throw explain(type, 'url', rules)
    const unused = request.run && httpOptions.find((name) => isGiven(request, name))
    if (unused)
      throw new TypeError(`${type}: option "${unused}" does nothing beside run; leave it out.`)
    warnOfSlips(type, request)
  }
}

function explain(type: string, name: string, rules: OptionRules): TypeError {
  const plugin = hasOwn(rules, name) ? undefined : pluginThatAdds(name)
  if (!plugin) return invalidOptionError(type, name, rules, specAdvice())
  return new TypeError(`${type}: option "${name}" needs ${plugin}() in the middleware's plugins.`)
}

/** A plugin that is not installed cannot declare its options, so the bundled ones are listed here. */
function pluginThatAdds(name: string): string | undefined {
  if (['cache', 'tags', 'invalidates'].includes(name)) return 'cachePlugin'
  if (name === 'optimistic') return 'watchPlugin'
  if (['stream', 'until', 'reconnect', 'failWhen', 'includeLast', 'events'].includes(name))
    return 'streamPlugin'
  return ['auth', 'offline', 'progress'].includes(name) ? `${name}Plugin` : undefined
}
