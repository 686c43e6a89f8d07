import { isFailure, isStarted, isSuccess } from '@redux-courier/middleware'
import type { RecordedAction } from '../store/pattern'
import { printLine } from './printable'

/**
 * An action on one line. A FAILURE shows its reason, and an action of the app's shows its fields,
 * since an error in one of those is most often what the reader is looking for.
 */
export function describeAction(action: RecordedAction): string {
  const { type, ...fields } = action
  if (isFailure(action)) return `${type} (${action.payload.message})`
  if (isStarted(action) || isSuccess(action)) return type
  return Object.keys(fields).length ? `${type} ${printLine(fields)}` : type
}
