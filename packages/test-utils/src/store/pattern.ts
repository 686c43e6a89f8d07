import { isFailure } from '@redux-courier/middleware'

/** An action as the reducer got it. */
export type RecordedAction = { type: string; [field: string]: unknown }

/** An action type, an action creator such as `listExpenses.success`, or a predicate. */
export type ActionPattern<Action = RecordedAction> =
  | string
  | { type: string; match(action: unknown): action is Action }
  | ((action: RecordedAction) => unknown)

export interface ActionTest {
  name: string
  matches(action: RecordedAction): boolean
}

export function toActionTest(pattern: unknown): ActionTest {
  if (typeof pattern === 'string') return { name: pattern, matches: ({ type }) => type === pattern }
  if (typeof pattern !== 'function') {
    throw new TypeError('An action pattern is a type, an action creator or a predicate.')
  }
  const { type, typePrefix } = pattern as { type?: string; typePrefix?: string }
  if ('started' in pattern || typePrefix) {
    const stages = typePrefix
      ? '.pending, .fulfilled or .rejected'
      : '.started, .success or .failure'
    throw new TypeError(`${type ?? typePrefix} itself never reaches a reducer. Use its ${stages}.`)
  }
  if (type) return toActionTest(type)
  return { name: pattern.name || 'a predicate', matches: (action) => Boolean(pattern(action)) }
}

/** Its type, and for a FAILURE the reason, which is most often what the reader is looking for. */
export const describeAction = (action: RecordedAction): string =>
  isFailure(action) ? `${action.type} (${action.payload.message})` : action.type
