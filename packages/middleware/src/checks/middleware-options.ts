/* The errors of development builds, for when the middleware is set up wrongly. */
import { optionsThat } from '../actions/option-names'
import { isFunction, isObject, isString } from '../values/kinds'
import { checkOptions, listOf, type OptionRules } from '../values/option-rule'
import { middlewareAdvice } from './advice'
import { isParamsObject, isSyncFunction, specRules } from './rules'

export function checkMiddlewareOptions(options: object): void {
  if ('dispatch' in options) {
    throw new TypeError('Give the store createRequestMiddleware(), with the parentheses.')
  }
  const defaults = optionsThat('hasDefault')
  const rules: OptionRules = {
    baseUrl: [
      (value) => isSyncFunction(value) || (isString(value) && !/[?#]|^[\w.-]+:\d/.test(value)),
      'a path or an absolute URL, without "?" or "#", or a function of state that is not async',
    ],
    plugins: listOf('function'),
    ignore: [isSyncFunction, 'a function that is not async'],
    ...Object.fromEntries(Object.entries(specRules()).filter(([name]) => defaults.includes(name))),
    params: [
      (value) => isParamsObject(value) || isSyncFunction(value),
      'a plain object, or a function of state that is not async',
    ],
  }
  if (hasDevtoolsAsPlugin(options)) {
    throw new TypeError('createRequestMiddleware: in plugins, write devtools.plugin, not devtools.')
  }
  checkOptions('createRequestMiddleware', options, rules, middlewareAdvice())
}

const hasDevtoolsAsPlugin = ({ plugins }: { plugins?: unknown }): boolean =>
  Array.isArray(plugins) && plugins.some((each) => isObject(each) && isFunction(each.plugin))

export function checkHooks(hooks: unknown): void {
  if (!isObject(hooks)) {
    throw new TypeError('A plugin must return its hooks. Write cachePlugin(), not cachePlugin.')
  }
}
