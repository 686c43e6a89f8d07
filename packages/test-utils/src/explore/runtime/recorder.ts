import type { Choose, Effect, Option } from '../search/decisions'
import { changedPaths } from '../state/writes'
import type { Run, TraceEntry } from './run'

/** Writes down a run as it goes: its decisions, its events, and what each did to the state. */
export class Recorder {
  readonly run: Run = {
    decisions: [],
    effects: [],
    replay: [],
    trace: [{ event: { kind: 'start' }, sends: [], changesState: false }],
    history: [],
    requests: { sent: 0, explored: 0 },
    stepsTaken: 0,
    gaps: new Set(),
  }

  readonly #choose: Choose
  /** The effect of the event that is under way, and the state from before it. */
  #open: { effect: Effect; before: unknown } | undefined

  constructor(choose: Choose) {
    this.#choose = choose
  }

  get entry(): TraceEntry {
    return this.run.trace.at(-1)!
  }

  /** The id of the event that is under way. There is none while the flow starts. */
  get eventId(): string | undefined {
    return this.#open?.effect.id
  }

  get state(): unknown {
    return this.run.history.at(-1)?.state
  }

  /** Lets the search pick one of these, if there is a choice. */
  decide<Given extends Option>(options: readonly Given[]): Given {
    if (options.length === 1) return options[0]!
    // The search keeps every decision, so one must hold nothing that leads to the store.
    const plain: Option[] = options.map(({ id, variantOf, isFault }) => ({
      id,
      variantOf,
      isFault,
    }))
    const chosen = this.#choose(plain)
    this.run.decisions.push({ options: plain, chosen })
    if (chosen.isFault) this.run.replay.push(chosen.id)
    return options[plain.indexOf(chosen)]!
  }

  beginEvent(entry: Pick<TraceEntry, 'event' | 'insteadOf'>, effect?: Effect): void {
    this.endEvent()
    this.run.trace.push({ ...entry, sends: [], changesState: false })
    this.#open = effect && { effect, before: this.state }
  }

  endEvent(): void {
    if (!this.#open) return
    const { effect, before } = this.#open
    const touches = [...effect.touches, ...changedPaths(before, this.state, 'state')]
    this.run.effects.push({ ...effect, touches })
    this.#open = undefined
  }

  addState(state: unknown, actionType?: string): void {
    if (this.run.history.length && state === this.state) return
    this.entry.changesState = true
    this.run.history.push({ state, actionType, during: this.entry })
  }
}
