export { createDevtools, type Devtools, type DevtoolsOptions } from './devtools'
export type { HoldingRecord } from './holdings'
export type { RequestRecord } from './record'
export type { FaultRule } from './rules/fault-rule'
