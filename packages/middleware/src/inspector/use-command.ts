import { useState } from 'preact/hooks'

/** Makes a click handler that runs a command of the panel, and shows what it returns or throws. */
export type Attempt = (command: () => string | Promise<string>) => () => void

export function useCommand(): [message: string, attempt: Attempt] {
  const [message, setMessage] = useState('')
  const attempt: Attempt = (command) => () => {
    Promise.resolve()
      .then(command)
      .then(setMessage, (error: Error) => setMessage(error.message))
  }
  return [message, attempt]
}
