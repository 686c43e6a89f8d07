export { createRequestMiddleware } from './middleware'
export type { RequestMiddlewareOptions } from './engine/engine'

export { defineRequest, type RequestCreator } from './actions/define-request'
export { abortRequests, createCommand, whenIdle, type Command } from './engine/commands'
export { isFailure, isStarted, isSuccess } from './actions/lifecycle'
export type {
  FailureAction,
  FinalAction,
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
export type { RequestSpec, RetryOptions } from './actions/spec'

export type { ActiveRequest, Plugin, PluginHooks, PluginStore, RequestEvent } from './engine/plugin'
export type { HttpRequest } from './http/http-request'
export type { FailureKind, Outcome, ReplyHead } from './http/outcome'

export { authPlugin, type AuthOptions } from './plugins/auth'
export { cachePlugin, type CacheOptions } from './plugins/cache'
export { invalidateTags } from './plugins/cache/tags'
export { offlinePlugin } from './plugins/offline'
export { progressPlugin, type ProgressAction } from './plugins/progress'
export { watchPlugin, watchRequest } from './plugins/watch'
export type { WatchOptions } from './plugins/watch/poller'

export { requestsReducer, selectPending, selectRequest, type RequestsState } from './state/requests'
export { createResource, type Resource, type ResourceOptions } from './state/resource'
export type { ResourceState } from './state/resource/reducer'
export type { RequestStatus } from './state/status'
