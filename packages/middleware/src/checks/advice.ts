/* What to write instead of the options that users know from RTK Query, TanStack Query, axios and others. */
import type { OptionAdvice } from '../values/option-rule'

export function specAdvice(): OptionAdvice {
  const skipping =
    'to skip a request, write condition: (state) => boolean, or give a hook false in place of the action'
  const renaming =
    "rename the actions with { types }, or keep your own with { emit }, in defineRequest's third argument"
  return {
    providesTags: "write tags, as an array of strings such as ['todos']",
    invalidatesTags: "write invalidates, as an array of strings such as ['todos']",
    transformResponse: 'write transform: (data) => result',
    validateStatus: 'write ok: ({ status }) => boolean',
    responseHandler: 'write responseType',
    queryFn: 'write run: ({ signal }) => promise',
    queryKey: "leave it out, since a result is kept by the request's type and argument",
    query: 'write url for the path, and params for the query string',
    searchParams: 'write params',
    endpoint: 'write url',
    data: 'write body',
    json: 'write body',
    withCredentials: "write credentials: 'include'",
    options: 'write init',
    retries: 'write retry',
    maxRetries: 'write retry',
    bailout: 'write condition, which returns the opposite: false skips the request',
    skip: skipping,
    enabled: skipping,
    staleTime: 'give the hook freshFor, or write cache: { ttl }',
    pollingInterval: 'give the hook or watchRequest { every: milliseconds }',
    refetchInterval: 'give the hook or watchRequest { every: milliseconds }',
    emit: 'give { emit } as the third argument of defineRequest or extendRequest',
    onSuccess: renaming,
    onError: renaming,
    onFailure: renaming,
    baseUrl: 'give it to createRequestMiddleware, or make url absolute',
    baseURL: 'give baseUrl to createRequestMiddleware, or make url absolute',
  }
}

export const middlewareAdvice = (): OptionAdvice => ({
  baseURL: 'write baseUrl',
  prefixUrl: 'write baseUrl',
  prepareHeaders: 'write headers: (state) => ({ … })',
  withCredentials: "write credentials: 'include'",
  fetchFn: 'write fetch',
  paramsSerializer: 'write encodeParams',
  validateStatus: 'write ok: ({ status }) => boolean',
})
