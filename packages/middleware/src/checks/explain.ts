/* The checks of development builds: every value is tested, and each error names its fix. */
import type { RequestAction } from '../actions/request-action'
import { isString } from '../values/kinds'
import type { PluginHooks } from '../engine/plugin'
import { findMisfit, type OptionRules } from '../values/option-rule'
import { ANYTHING, bundledPluginRules, middlewareRules, specRules } from './rules'

export function checkMiddlewareOptions(options: object): void {
  if ('dispatch' in options) {
    throw new TypeError('Give the store createRequestMiddleware(), with the parentheses.')
  }
  const rules = middlewareRules()
  const name = findMisfit(options, rules)
  if (name !== undefined) throw explain('createRequestMiddleware', name, rules)
}

export function createSpecCheck(plugins: PluginHooks[]): (action: RequestAction) => void {
  if (plugins.some((hooks) => typeof hooks !== 'object')) {
    throw new TypeError('A plugin must return its hooks. Write cachePlugin(), not cachePlugin.')
  }
  const rules: OptionRules = specRules()
  const bundled = bundledPluginRules()
  for (const [name, rule] of plugins.flatMap(({ options = {} }) => Object.entries(options))) {
    rules[name] = rule === true ? (bundled.get(name)?.rule ?? ANYTHING) : rule
  }

  return ({ type, meta: { request } }) => {
    if (!isString(type)) throw new TypeError('A request action needs a string as its type.')
    const name = findMisfit(request, rules) ?? (request.url === undefined ? 'url' : undefined)
    if (name !== undefined) throw explain(type, name, rules, bundled.get(name)?.plugin)
  }
}

/** The error for an option that has no rule, or breaks it. */
export function explain(
  owner: string,
  name: string,
  rules: OptionRules,
  plugin?: string,
): TypeError {
  const expected = rules[name]?.[1]
  const fix = expected
    ? `must be ${expected}`
    : plugin
      ? `needs ${plugin}() in the middleware's plugins`
      : `is unknown; use one of ${Object.keys(rules).join(', ')}`
  return new TypeError(`${owner}: option "${name}" ${fix}.`)
}
