export { createHarness, type Harness } from './harness'
export type { HarnessOptions, Probe } from './options'
export type { HeldReply } from './network/hold'
export type { Reply } from './network/answer'
export type { RecordedRequest } from './network/recorded-request'
export type { ActionPattern, RecordedAction } from './store/pattern'

export { exploreOrders, type Exploration, type ExploreOptions } from './explore/explore-orders'
export type { Landing } from './explore/play'

export { replayHar } from './har/replay-har'
