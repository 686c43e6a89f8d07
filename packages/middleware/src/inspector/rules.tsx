import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { Devtools, FaultRule } from '../devtools'
import type { Attempt } from './use-command'
import { useLive } from './use-live'

const FAULTS: Record<string, FaultRule> = {
  'Answer 500': { status: 500 },
  'Answer 401': { status: 401 },
  'Answer 404': { status: 404 },
  'Break the connection': { fail: true },
  'Slow by 2 s': { delay: 2000 },
  'Hold the reply': { hold: true },
  'Shuffle replies': { shuffle: true },
}

export function RuleForm({ devtools, attempt }: { devtools: Devtools; attempt: Attempt }): VNode {
  const [fault, setFault] = useState('Answer 500')
  const [match, setMatch] = useState('')
  const [seed, setSeed] = useState('1')
  const isShuffle = FAULTS[fault]?.shuffle

  const add = attempt(() => {
    devtools.addRule({
      ...FAULTS[fault],
      match: match.trim(),
      seed: isShuffle ? Number(seed) : undefined,
    })
    return ''
  })
  function onSubmit(event: Event): void {
    event.preventDefault()
    add()
  }

  return (
    <form class="bar" onSubmit={onSubmit}>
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

/** The rules that are on, each undone by a click. They show whether or not the panel is open. */
export function RuleChips({ devtools }: { devtools: Devtools }): VNode | null {
  const rules = useLive(devtools, devtools.rules)
  if (!rules.length) return null
  return (
    <div class="bar chips">
      {rules.map((rule) => (
        <button key={rule} class="warning" onClick={rule.remove}>
          Fault on: {rule.label} · Undo
        </button>
      ))}
    </div>
  )
}
