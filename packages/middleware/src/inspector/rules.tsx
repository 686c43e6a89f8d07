import type { VNode } from 'preact'
import type { Devtools, FaultRule } from '../devtools'
import { describeRule } from '../devtools/rules/fault-rule'
import type { Attempt } from './use-command'
import { useKeptState } from './use-kept-state'
import { useLive } from './use-live'

const FAULTS: Record<string, FaultRule> = {
  'Answer 500': { status: 500 },
  'Answer 401': { status: 401 },
  'Answer 404': { status: 404 },
  'Break the connection': { fail: true },
  'Slow by 2 s': { delay: 2000 },
  'Hold the response': { hold: true },
  'Shuffle responses': { shuffle: true },
}

export function RuleForm({ devtools, attempt }: { devtools: Devtools; attempt: Attempt }): VNode {
  const [fault, setFault] = useKeptState('fault', 'Answer 500')
  const [match, setMatch] = useKeptState('match', '')
  const [seed, setSeed] = useKeptState('seed', '1')
  const isShuffle = FAULTS[fault]?.shuffle

  const add = attempt(() => {
    const rule = {
      ...FAULTS[fault],
      match: match.trim(),
      seed: isShuffle ? Number(seed) : undefined,
    }
    if (devtools.rules().some(({ label }) => label === describeRule(rule)))
      return 'That rule is on.'
    devtools.addRule(rule)
    return ''
  })
  function onSubmit(event: Event): void {
    event.preventDefault()
    add()
  }

  return (
    <form class="bar rule-form" onSubmit={onSubmit}>
      <select
        aria-label="Fault"
        value={fault}
        onChange={({ currentTarget }) => setFault(currentTarget.value)}
      >
        {Object.keys(FAULTS).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <input
        aria-label="Requests to match"
        placeholder="for every request, or a type or URL"
        value={match}
        onInput={({ currentTarget }) => setMatch(currentTarget.value)}
      />
      {isShuffle && (
        <label>
          Seed{' '}
          <input
            class="seed"
            type="number"
            required
            value={seed}
            onInput={({ currentTarget }) => setSeed(currentTarget.value)}
          />
        </label>
      )}
      <button class="primary">Add rule</button>
      <button type="button" onClick={() => devtools.release()}>
        Release all held
      </button>
    </form>
  )
}

/** The rules that are on, each of which a click removes. They show whether or not the panel is open. */
export function RuleChips({ devtools }: { devtools: Devtools }): VNode | null {
  const rules = useLive(devtools, devtools.rules)
  if (!rules.length) return null

  function undo(chip: HTMLElement, { remove }: (typeof rules)[number]): void {
    // The chip is about to go, and the focus would go with it.
    const neighbour = chip.nextElementSibling ?? chip.previousElementSibling
    const next = neighbour ?? chip.closest('aside')?.querySelector('[data-first]')
    if (next instanceof HTMLElement) next.focus()
    remove()
  }

  return (
    <div class="bar chips">
      {rules.map((rule) => (
        <button
          key={rule}
          class="warning"
          onClick={({ currentTarget, detail }) => detail < 2 && undo(currentTarget, rule)}
        >
          Fault on: {rule.label} · Undo
        </button>
      ))}
    </div>
  )
}
