export { defineStream, type ChunkAction, type StreamCreator } from './define-stream'
export { streamPlugin } from './plugin'
export type { ServerSentEvent } from './sse'
