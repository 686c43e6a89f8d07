import type { VNode } from 'preact'
import type { Devtools } from '../devtools'
import { HoldingsView } from './holdings-view'
import { RequestsView } from './requests-view'
import { RuleChips, RuleForm } from './rules'
import { useCommand } from './use-command'
import { useKeptState } from './use-kept-state'

const VIEWS = { Requests: RequestsView, Holdings: HoldingsView }
type ViewName = keyof typeof VIEWS
const NAMES = Object.keys(VIEWS) as ViewName[]

export function Panel({ devtools, onClose }: { devtools: Devtools; onClose(): void }): VNode {
  const [view, setView] = useKeptState<ViewName>('view', 'Requests')
  const [showsRuleForm, showRuleForm] = useKeptState('rule form', false)
  const [message, attempt] = useCommand()
  const View = VIEWS[view]

  function onKeyDown({ key, currentTarget }: KeyboardEvent & { currentTarget: Element }): void {
    const step = { ArrowRight: 1, ArrowLeft: NAMES.length - 1 }[key]
    if (!step) return
    const index = (NAMES.indexOf(view) + step) % NAMES.length
    setView(NAMES[index]!)
    currentTarget.querySelectorAll('button')[index]?.focus()
  }

  return (
    <>
      <div class="bar">
        <div class="tabs" role="tablist" aria-label="View" onKeyDown={onKeyDown}>
          {NAMES.map((name) => (
            <button
              key={name}
              class="tab"
              role="tab"
              aria-selected={name === view}
              tabIndex={name === view ? 0 : -1}
              data-first={name === view || undefined}
              onClick={() => setView(name)}
            >
              {name}
            </button>
          ))}
        </div>
        <span class="muted grow" role="status">
          {message}
        </span>
        <button aria-expanded={showsRuleForm} onClick={() => showRuleForm(!showsRuleForm)}>
          Faults
        </button>
        <button onClick={onClose}>Close</button>
      </div>
      {showsRuleForm && <RuleForm devtools={devtools} attempt={attempt} />}
      <RuleChips devtools={devtools} />
      <div class="view" role="tabpanel" aria-label={view}>
        <View devtools={devtools} attempt={attempt} />
      </div>
    </>
  )
}
