/* One request of a run. It is sent, then the server handles it, and then its response arrives. */
import type { Timer } from '../../clock/timers'
import { toAnswer, type Answer } from '../../network/answer'
import type { Exchange } from '../../network/exchange'
import type { Fault, Landing } from '../options'
import type { SentRequest } from './run'

export interface PendingRequest {
  /** Its word in a `replay` value. */
  id: string
  number: number
  exchange: Exchange
  /** Gives the app its response. */
  release(answer: Answer): void
  /** Whether `setup` sent it. */
  isFromSetup: boolean
  /** The id of the event that it waited for last. */
  cause: string | undefined
  /** The step that sent it without a `dispatch`. */
  actor: object | undefined
  /** The timer of the timeout that our middleware set for it. */
  timeLimit: Timer | undefined
  /** Set if `only` has left it out, so that it is answered at once. */
  isExcluded?: boolean
  fault?: Fault
  /** Set once the server has handled it, or a fault has taken the server's place. */
  answer?: Answer
  /** Set for a call through `asRequest` whose function rejected. */
  isRejected?: boolean
  /** Under the fault `timeout`: the timers of which one must fire before its response may arrive. */
  waitsFor?: Timer[]
}

export function injectFault(request: PendingRequest, fault: Fault): void {
  request.fault = fault
  if (fault === 'broken') request.answer = 'broken'
  if (fault === '500') {
    request.answer = toAnswer({ status: 500, body: { message: 'Injected fault' } })
  }
}

/** Whether the app still waits for its response. */
export const isAwaited = ({ exchange }: PendingRequest): boolean => exchange.stage === 'held'

export const toSentRequest = ({ exchange, number }: PendingRequest): SentRequest => ({
  name: exchange.name,
  number,
  body: exchange.request.body,
  isCall: Boolean(exchange.invoke),
})

export function toLanding(request: PendingRequest): Landing {
  const { exchange, answer, fault, isRejected } = request
  const hasStatus = isAwaited(request) && answer !== 'broken' && !isRejected
  return { request: exchange.request, status: hasStatus ? answer?.status : undefined, fault }
}
