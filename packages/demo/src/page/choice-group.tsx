import type { ReactNode } from 'react'

interface Props<Choice> {
  legend: string
  choices: readonly Choice[]
  value: Choice
  labelOf(choice: Choice): string
  onChange(choice: Choice): void
}

/** Radio buttons that look like a segmented control. */
export function ChoiceGroup<Choice>({
  legend,
  choices,
  value,
  labelOf,
  onChange,
}: Props<Choice>): ReactNode {
  return (
    <fieldset className="choices">
      <legend className="visually-hidden">{legend}</legend>
      {choices.map((choice) => (
        <label key={labelOf(choice)}>
          <input
            type="radio"
            name={legend}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
          {labelOf(choice)}
        </label>
      ))}
    </fieldset>
  )
}
