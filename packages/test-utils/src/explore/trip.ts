/* One request of a run: sent, then handled by the server, and then its reply lands. */
import type { Timer } from '../clock/timers'
import { isResponse, readResponse, toAnswer, type Answer } from '../network/answer'
import { toFetchRequest, type Exchange } from '../network/exchange'
import type { Fault, Flow, Landing } from './options'
import type { Sent } from './run'
import { labelled } from './stray-errors'

export interface Trip extends Sent {
  /** Its word in a `replay` value. */
  id: string
  exchange: Exchange
  release(answer: Answer): void
  /** The step that sent it without a `dispatch`. */
  actor: object | undefined
  /** The time limit that our middleware set for it. */
  timeLimit: Timer | undefined
  /** The mocks answer it, in place of `respond`. */
  askMocks?(): Promise<Answer> | undefined
  fault?: Fault
  /** Set once the server has handled it, or a fault has taken the server's place. */
  answer?: Answer
  /** Under the fault `timeout`: the timers of which one must fire before it may land. */
  outwaits?: Timer[]
}

export function inject(trip: Trip, fault: Fault | undefined): void {
  trip.fault = fault
  if (fault === 'broken') trip.answer = 'broken'
  if (fault === '500') trip.answer = toAnswer({ status: 500, body: { message: 'Injected fault' } })
}

export async function handle(trip: Trip, respond: Flow<unknown>['respond']): Promise<void> {
  const answer = await (trip.askMocks?.() ?? ask(trip, respond))
  trip.answer = trip.fault === 'lost' ? 'broken' : answer
}

async function ask({ exchange, name }: Trip, respond: Flow<unknown>['respond']): Promise<Answer> {
  let fetchRequest: Request | undefined
  let reply
  try {
    reply = await respond(exchange.request, {
      get fetchRequest() {
        return (fetchRequest ??= toFetchRequest(exchange))
      },
    })
  } catch (error) {
    throw labelled(`respond threw for ${name}`, error)
  }
  if (isResponse(reply)) return readResponse(reply)
  if (!reply) throw new Error(`respond gave no reply for ${name}. Return { status, body }.`)
  const fields = Object.keys(reply)
  const isData = fields.length > 0 && !fields.some((field) => /^(status|body|headers)$/.test(field))
  if (isData) throw new Error(`respond gave bare data for ${name}. Return { body: data }.`)
  return toAnswer(reply)
}

export const isAwaited = ({ exchange }: Trip): boolean => exchange.stage === 'held'

export const toLanding = (trip: Trip): Landing => ({
  request: trip.exchange.request,
  status: isAwaited(trip) && trip.answer !== 'broken' ? trip.answer?.status : undefined,
  fault: trip.fault,
})
