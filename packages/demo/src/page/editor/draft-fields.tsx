import { useId, type ChangeEvent, type ReactNode } from 'react'
import { CATEGORIES, type ExpenseDraft, type Problem } from '../../expense'

interface Props {
  draft: ExpenseDraft
  problem?: Problem | null
  autoFocus?: boolean
  onChange(draft: ExpenseDraft): void
}

/** The inputs of an expense, each with its validation message. */
export function DraftFields({ draft, problem, autoFocus, onChange }: Props): ReactNode {
  const prefix = useId()

  function field(
    name: keyof ExpenseDraft,
    label: string,
    control: (props: object) => ReactNode,
  ): ReactNode {
    const id = prefix + name
    const message = problem?.fields?.[name]
    return (
      <div className={`field field-${name}`}>
        <label htmlFor={id}>{label}</label>
        {control({
          id,
          value: draft[name],
          onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
            onChange({ ...draft, [name]: target.value }),
          'aria-invalid': Boolean(message),
          'aria-describedby': message && `${id}-message`,
        })}
        {message && (
          <span className="problem" id={`${id}-message`}>
            {message}
          </span>
        )}
      </div>
    )
  }

  return (
    <div className="fields">
      {field('name', 'Name', (props) => (
        <input {...props} autoFocus={autoFocus} autoComplete="off" />
      ))}
      {field('amount', 'Amount', (props) => (
        <input {...props} inputMode="decimal" autoComplete="off" />
      ))}
      {field('category', 'Category', (props) => (
        <select {...props}>
          {CATEGORIES.map((category) => (
            <option key={category}>{category}</option>
          ))}
        </select>
      ))}
      {field('spentOn', 'Date', (props) => (
        <input {...props} type="date" />
      ))}
      {problem && (
        <p className="problem" role="alert">
          {problem.message}
        </p>
      )}
    </div>
  )
}
