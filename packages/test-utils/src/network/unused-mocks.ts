import { isFailure } from '@redux-courier/middleware'
import type { RecordedAction } from '../store/pattern'
import type { Exchange } from './exchange'
import { accepts, describeMock, type Mock } from '../adapters/nock'

/**
 * The mocks that no request came for. Whether an aborted request got as far as its mock is a
 * matter of timing, so each one excuses a mock on its route.
 */
export function findUnusedMocks(
  mocks: Mock[],
  exchanges: readonly Exchange[],
  actions: readonly RecordedAction[],
  baseUrl: string,
): string[] {
  const excuses: ((mock: Mock) => boolean)[] = [
    ...exchanges.filter(({ stage }) => stage === 'aborted').map(excuseByExchange),
    ...actions.flatMap(excuseByAction),
  ]
  return mocks.flatMap((mock) => {
    let missing = mock.missingUses
    for (let index; missing && (index = excuses.findIndex((fits) => fits(mock))) >= 0; missing--) {
      excuses.splice(index, 1)
    }
    const { uses, missingUses } = mock
    if (!missing) return []
    return (
      describeMock(mock, baseUrl) + (uses ? ` (used ${uses} of ${uses + missingUses} times)` : '')
    )
  })
}

const excuseByExchange =
  ({ request }: Exchange) =>
  ({ method, path }: Mock): boolean =>
    method === request.method && accepts(path, new URL(request.url).pathname)

/** A request that was aborted before it was sent has no exchange, but its FAILURE names its route. */
function excuseByAction(action: RecordedAction): ((mock: Mock) => boolean)[] {
  if (!isFailure(action) || action.payload.kind !== 'aborted') return []
  const [method, template = ''] = action.payload.message.split(' ')
  const wanted = template.split('/').filter(Boolean).reverse()
  return [
    (mock) => {
      const segments = String(mock.path).split('/').reverse()
      return (
        mock.method === method &&
        wanted.every((part, index) => part.startsWith(':') || part === segments[index])
      )
    },
  ]
}
