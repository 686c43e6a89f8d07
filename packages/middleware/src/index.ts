export { createRequestMiddleware, type RequestMiddleware } from './middleware'
export type { RequestMiddlewareOptions } from './engine/options'

export { defineRequest, type RequestCreator } from './actions/define-request'
export { extendRequest } from './actions/extend-request'
export type { EmitOptions } from './actions/emit'
export { resetRequests } from './actions/reset'
export { abortRequests, createCommand, whenIdle, type Command } from './engine/commands'
export { isFailure, isStarted, isSuccess } from './actions/lifecycle'
export type {
  FailureAction,
  FinalAction,
  ProgressAction,
  RequestMeta,
  StartedAction,
  SuccessAction,
} from './actions/lifecycle'
export type {
  DefinedRequest,
  RequestAction,
  RequestDispatch,
  RequestHandle,
} from './actions/request-action'
export { RequestError, type RequestFailure } from './actions/request-error'
export type { RequestSpec, RetryOptions, RunContext } from './actions/spec'

export { markRequest, type RequestMarks } from './actions/marks'
export type {
  ActiveRequest,
  Holding,
  Plugin,
  PluginHooks,
  PluginStore,
  RequestEvent,
} from './engine/plugin'
export type { HttpRequest } from './http/http-request'
export type { FailureKind, Outcome, ReplyHead } from './http/outcome'

export { authPlugin, type AuthOptions } from './plugins/auth'
export { cachePlugin, type CacheOptions } from './plugins/cache'
export { invalidateTags } from './engine/tags'
export { offlinePlugin } from './plugins/offline'
export type { OfflineOptions } from './plugins/offline/connection'
export { progressPlugin } from './plugins/progress'
export { watchPlugin } from './query/plugin'
export type { WatchPluginOptions } from './query/options'
export { watchRequest } from './query/watch-request'
export type { WatchOptions } from './query/polling/subscribers'

export { requestsReducer, selectPending, selectRequest, type RequestsState } from './state/requests'
export { createResource, type Resource, type ResourceOptions } from './state/resource'
export type { ResourceState } from './state/resource/reducer'
export type { RequestStatus } from './state/status'
export { preloadRequest } from './query/preload'
export { resultsReducer, type ResultsState } from './query/results/reducer'
export { selectResult, type RequestResult } from './query/results/select'
export { updateResult, type ResultUpdate } from './query/updates/update-result'
