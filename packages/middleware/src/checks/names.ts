import type { RequestAction } from '../actions/request-action'
import { isString } from '../values/kinds'
import type { PluginHooks } from '../engine/plugin'

const OPTION_NAME =
  /^(url|method|path|params|body|headers|credentials|init|fetch|timeout|retry|concurrency|key|condition|signal|responseType|charset|maxBytes|ok|schema|transform|sensitive|types)$/

/** The check that stays in production: a `url`, and no option that would be silently ignored. */
export function checkNames(
  { type, meta: { request } }: RequestAction,
  plugins: PluginHooks[],
): void {
  for (const name in { url: '', ...(request as object) }) {
    const value = request[name as 'url']
    const isKnown = OPTION_NAME.test(name) || plugins.some(({ options }) => options?.[name])
    if (name === 'url' ? !isString(value) : value !== undefined && !isKnown) {
      throw new TypeError(`${type}: invalid option "${name}"`)
    }
  }
}
