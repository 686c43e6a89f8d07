/* What a failure message adds about the rest of the test. */
import { section } from '../../messages/format'
import { describeAction } from '../describe-action'
import type { Session } from '../session'

export const listDispatched = ({ actions }: Session): string =>
  section('Dispatched:', actions.map(describeAction)) || 'Nothing was dispatched.'

/** An action is most often missing because the test did not wait for it. */
export const listPending = (session: Session): string =>
  session.explainWait('Still pending (await settle() first):')
