export { requestsReducer, type RequestsState } from './reducer'
export { selectPending, selectRequest } from './selectors'
