import { measureBacklogs } from '../../middleware/bench/outbox-backlog'

Object.assign(globalThis, { measureBacklogs })
