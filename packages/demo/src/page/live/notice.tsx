import type { MouseEvent, ReactNode } from 'react'

interface Props {
  children: ReactNode
  /** What the buttons are about, for those who cannot see the text beside them. */
  subject: string
  /** The buttons, by their text. */
  actions: Record<string, () => unknown>
}

/** Says that something has failed, and offers what the user can do about it. */
export function Notice({ children, subject, actions }: Props): ReactNode {
  function press({ currentTarget }: MouseEvent, act: () => unknown): void {
    // The button is about to be removed, and the keyboard's focus must not be lost with it.
    currentTarget.closest('.card')?.querySelector('h2')?.focus({ preventScroll: true })
    act()
  }

  return (
    <div className="notice">
      <p className="problem" role="alert">
        {children}
      </p>
      <div className="buttons">
        {Object.entries(actions).map(([text, act]) => (
          <button
            key={text}
            type="button"
            aria-label={`${text}: ${subject}`}
            onClick={(click) => press(click, act)}
          >
            {text}
          </button>
        ))}
      </div>
    </div>
  )
}
