/* The errors of development builds, for a hook that is called wrongly. */
import { checkAction, checkNoLoop, lifetimeRules, queryAdvice, watchRules } from '../query/checks'
import { asRequest } from '../query/results/select'
import { checkOptions, ofType, type OptionRules } from '../values/option-rule'
import type { MaybeRequest } from './options'

export function checkHook(
  hook: string,
  actions: readonly MaybeRequest[],
  options: object,
  moreRules?: OptionRules,
): void {
  if (!Array.isArray(actions)) throw new TypeError(`${hook} takes an array of request actions.`)
  for (const action of actions) {
    if (action === null || action === undefined || action === false) continue
    checkAction(hook, action)
    checkNoLoop(hook, asRequest(action))
  }
  if (Object.keys(options).length === 0) return
  const rules = {
    ...watchRules(),
    ...lifetimeRules(),
    keepPrevious: ofType('boolean'),
    select: ofType('function'),
    ...moreRules,
  }
  checkOptions(hook, options, rules, queryAdvice())
}
