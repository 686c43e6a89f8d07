/* What development builds say when a hook is used wrongly. */
import { checkRests, watchRules } from '../query/watch/checks'
import { checkAction } from '../query/checks'
import { asRequest, type AnyRequest } from '../query/select'
import { checkOptions, isCount, ofType, type OptionRules } from '../values/option-rule'

export function checkHook(
  hook: string,
  actions: readonly (AnyRequest | null | undefined)[],
  options: object,
  moreRules?: OptionRules,
): void {
  if (!Array.isArray(actions)) throw new TypeError(`${hook} takes an array of request actions.`)
  for (const action of actions) {
    if (action === null || action === undefined) continue
    checkAction(hook, action)
    checkRests(hook, asRequest(action))
  }
  checkOptions(hook, options, {
    ...watchRules(),
    keepPrevious: ofType('boolean'),
    freshFor: [isCount, 'milliseconds'],
    ...moreRules,
  })
}
