import { defineRequest, type DefineOptions, type RequestCreator } from '../actions/define-request'
import type { RequestMeta } from '../actions/lifecycle'
import {
  defineLifecycleCreator,
  withPayload,
  type LifecycleCreator,
} from '../actions/lifecycle-creator'
import type { RequestSpec } from '../actions/spec'
import type { StandardSchema } from '../actions/standard-schema'
import type { ReplyHead } from '../http/outcome'
import { chunkType, type StreamFormat } from './options'
import type { ServerSentEvent } from './sse'

/** `X_CHUNK`: the messages that arrived together, oldest first. There is at least one. */
export type ChunkAction<Message = unknown, Arg = unknown> = {
  type: string
  payload: Message[]
  meta: RequestMeta<Arg>
}

/** Makes the request actions of a stream. Its SUCCESS has `null`, and its data arrives in `chunk` actions. */
export interface StreamCreator<Message = unknown, Arg = void> extends RequestCreator<null, Arg> {
  readonly chunk: LifecycleCreator<ChunkAction<Message, Arg>, [messages: Message[]]>
}

/** The data of a message, before `schema`. */
type Unchecked<Format> = Format extends 'text' ? string : unknown

type MessageOf<Format, Data> = Format extends 'sse' ? ServerSentEvent<Data> : Data

// Declared as a method, so that a callback may name the type of its message.
type Predicate<Message> = { test(message: Message): unknown }['test']

/** The type of an option that only server-sent events have. */
type ForSse<Format, Value> = Format extends 'sse' ? Value : never

interface Spec<Format extends StreamFormat, Raw, Data> extends Omit<
  RequestSpec,
  'schema' | 'transform' | 'types' | 'run'
> {
  /** Server-sent events, a JSON value on each line, or text as it comes. */
  stream: Format
  /**
   * Picks the message that ends the stream with SUCCESS. A stream that closes before that message
   * is a `network` failure, unless it has `reconnect`.
   */
  until?: Predicate<MessageOf<Format, Unchecked<Format>>> | undefined
  /**
   * Delivers the message that matches `until` too, after `schema` and `transform`.
   * @default false
   */
  includeLast?: boolean | undefined
  /**
   * Picks a message that reports an error. It runs before `until`, `events` and `schema`. A truthy
   * result ends the stream with an `invalid` failure, whose `body` is the message's data. A string
   * also becomes the failure's message.
   * @example { failWhen: ({ event }) => event === 'error' }
   */
  failWhen?: Predicate<MessageOf<Format, Unchecked<Format>>> | undefined
  /**
   * The names of the server-sent events to deliver. Others, such as `ping`, are skipped before
   * `schema`. An event without a name is called `message`.
   * @default every event
   */
  events?: ForSse<Format, readonly string[]> | undefined
  /**
   * Keeps an `sse` GET connected, as `EventSource` does. It reconnects without limit after a close,
   * a network error, a timeout, a 408, a 429 or a 5xx. A 204 ends it with SUCCESS.
   * @default false
   */
  reconnect?: ForSse<Format, boolean> | undefined
  /** Checks each message's data. A rejection ends the stream with an `invalid` failure. */
  schema?: StandardSchema<Raw> | undefined
  /** Converts each message's data, after `schema`. */
  transform?(data: Raw, reply: ReplyHead): Data | Promise<Data>
}

/** `Data` stays `never` unless `transform` or a type argument gives it. */
type Delivered<Raw, Data> = [Data] extends [never] ? Raw : Data

/**
 * Defines a request whose response arrives as a series of messages. It needs `streamPlugin`. Each
 * message's data is typed by `schema`, `transform` or the first type argument.
 *
 * @example
 * const chat = defineStream('CHAT', (prompt: string) => ({
 *   method: 'POST',
 *   url: '/chat',
 *   body: { prompt },
 *   stream: 'sse',
 *   until: ({ data }) => data === '[DONE]',
 * }))
 */
export function defineStream<
  Data = never,
  Arg = void,
  Format extends StreamFormat = 'sse',
  Raw = Unchecked<Format>,
>(
  type: string,
  build: (arg: Arg) => Spec<Format, Raw, Data>,
  options?: DefineOptions<null, Arg>,
): StreamCreator<MessageOf<Format, Delivered<Raw, Data>>, Arg>
/** Defines an `ndjson` or `text` stream whose messages are typed by the first type argument. */
export function defineStream<Data = never, Arg = void>(
  // This overload must not match without a type argument, or TypeScript would keep its callback types.
  type: [Data] extends [never] ? never : string,
  build: (arg: Arg) => Spec<'ndjson' | 'text', unknown, NoInfer<Data>>,
  options?: DefineOptions<null, Arg>,
): StreamCreator<Data, Arg>
export function defineStream<Arg>(
  type: string,
  build: (arg: Arg) => { url: string },
  options?: DefineOptions<null, Arg>,
): RequestCreator<null, Arg> {
  // The plugin keeps `schema` and `transform` for the messages, so SUCCESS has `null`.
  const creator = defineRequest<null, Arg>(type, build, options)
  return Object.assign(creator, { chunk: defineLifecycleCreator(chunkType(type), withPayload) })
}
