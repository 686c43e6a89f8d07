/* The errors of development builds, for when the middleware is set up wrongly. */
import { optionsThat } from '../actions/option-names'
import { isObject, isString } from '../values/kinds'
import { checkOptions, listOf, type OptionRules } from '../values/option-rule'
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
  checkOptions('createRequestMiddleware', options, rules)
}

export function checkHooks(hooks: unknown): void {
  if (!isObject(hooks)) {
    throw new TypeError('A plugin must return its hooks. Write cachePlugin(), not cachePlugin.')
  }
}
