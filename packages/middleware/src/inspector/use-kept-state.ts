import { createContext } from 'preact'
import { useContext, useState } from 'preact/hooks'

/** The user's place in one inspector, by name. */
export const KeptState = createContext(new Map<string, unknown>())

/** `useState`, except that the value outlives a visit to another tab, and the closing of the panel. */
export function useKeptState<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const kept = useContext(KeptState)
  const [value, setValue] = useState(kept.has(name) ? (kept.get(name) as Value) : initial)
  return [
    value,
    (next) => {
      kept.set(name, next)
      setValue(next)
    },
  ]
}
