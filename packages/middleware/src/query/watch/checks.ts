/* What development builds check of anything that is watched. */
import type { RequestAction } from '../../actions/request-action'
import { ofType, type OptionRules } from '../../values/option-rule'

export const watchRules = (): OptionRules => ({
  every: [(value) => typeof value === 'number' && value > 0, 'milliseconds, more than 0'],
  onFocus: ofType('boolean'),
  onReconnect: ofType('boolean'),
})

export function checkRests(owner: string, { type, meta }: RequestAction): void {
  const { tags, invalidates } = meta.request
  if (tags?.some?.((tag) => invalidates?.includes(tag))) {
    throw new TypeError(`${owner}: ${type} invalidates its own tag, so it would never rest.`)
  }
}
