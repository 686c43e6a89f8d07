export { createHarness, type Harness } from './harness/harness'
export type { HarnessOptions, Probe } from './harness/options'
export { asRequest } from './network/as-request'
export type { HeldReply } from './network/hold'
export type { Reply } from './network/answer'
export type { RecordedRequest } from './network/recorded-request'
export type { ActionPattern, RecordedAction } from './store/pattern'

export { exploreOrders, type Exploration } from './explore/explore-orders'
export type { ExploreOptions, Landing } from './explore/options'
export type { OrderFailure } from './explore/report/failure'

export { replayHar } from './har/replay-har'
