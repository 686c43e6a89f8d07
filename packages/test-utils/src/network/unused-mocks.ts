import { isFailure } from '@redux-courier/middleware'
import type { RecordedAction } from '../store/pattern'
import type { Exchange } from './exchange'
import { accepts, describeMock, type Mock } from '../adapters/nock'
import { isFetchStubbed } from './router'

const STUBBED_FETCH =
  '(the global fetch has been replaced by a stub, which gets requests before the mocks do; ' +
  'remove the stub in this test if the mocks should answer)'

/**
 * The mocks that no request came for. Whether an aborted request got as far as its mock is a
 * matter of timing, so for each aborted request, one unused mock on its route is allowed.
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
  const unused = mocks.flatMap((mock) => {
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
  return unused.length && isFetchStubbed() ? [...unused, STUBBED_FETCH] : unused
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
